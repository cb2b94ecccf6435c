import { type Project, type ResolvedLink, strongComponents } from "@polyglint/core";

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
  for (const component of strongComponents(nodes.values(), ({ imports }) => imports))
    for (const node of component) node.component = component[0]!;
  return nodes;
}
