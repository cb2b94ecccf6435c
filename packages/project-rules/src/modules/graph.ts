import type { Project, ResolvedLink } from "@polyglint/core";

export interface ModuleNode {
  file: string;
  imports: ModuleNode[];
  importers: ModuleNode[];
  /** Two files have the same component if each leads to the other. */
  component?: ModuleNode;
}

/** The given files and all that they lead to, by path. */
export function moduleGraph(
  project: Project,
  files: readonly string[],
  follows: (link: ResolvedLink) => boolean,
): ReadonlyMap<string, ModuleNode> {
  const nodes = new Map<string, ModuleNode>();
  function nodeOf(file: string): ModuleNode {
    if (!nodes.has(file)) nodes.set(file, { file, imports: [], importers: [] });
    return nodes.get(file)!;
  }

  for (const file of files) nodeOf(file);
  for (const node of nodes.values()) {
    for (const link of project.linksOf(node.file)?.links ?? []) {
      if (link.target.kind !== "file" || !follows(link)) continue;
      const target = nodeOf(link.target.path);
      node.imports.push(target);
      target.importers.push(node);
    }
  }
  markComponents(nodes.values());
  return nodes;
}

/** Kosaraju's algorithm. It has no recursion, as a chain of imports may be longer than the call stack. */
function markComponents(nodes: Iterable<ModuleNode>): void {
  for (const first of inOrderOfFinishing(nodes).reverse()) {
    const pending = [first];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.component) continue;
      node.component = first;
      for (const importer of node.importers) pending.push(importer);
    }
  }
}

function inOrderOfFinishing(nodes: Iterable<ModuleNode>): ModuleNode[] {
  const finished: ModuleNode[] = [];
  const seen = new Set<ModuleNode>();
  const trail: { node: ModuleNode; next: number }[] = [];
  function enter(node: ModuleNode): void {
    if (!seen.has(node)) trail.push({ node, next: 0 });
    seen.add(node);
  }

  for (const start of nodes) {
    enter(start);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const target = step.node.imports[step.next++];
      if (target) enter(target);
      else finished.push(trail.pop()!.node);
    }
  }
  return finished;
}
