import type { Project, ResolvedLink } from "@polyglint/core";
import { type ModuleNode, moduleGraph } from "./graph.js";

/** How many imports are looked at to spell out one cycle. It keeps the work linear in a huge tangle. */
const SEARCH_LIMIT = 2000;

export interface CycleSearch {
  /** Names all that `follows` and `maxDepth` rest on. */
  key: string;
  follows(link: ResolvedLink): boolean;
  maxDepth: number;
}

/**
 * For each target that leads back to the file, the files on the shortest way there, from the target on. The list is
 * empty if the way is too long to search for.
 */
export function waysBack(
  project: Project,
  file: string,
  targets: readonly string[],
  search: CycleSearch,
): Map<string, string[]> {
  const compute = (inner: Project): Map<string, string[]> => {
    const whole = inner.memo(`import graph ${search.key}`, (each) =>
      moduleGraph(each, each.modulesIn(each.root), search.follows),
    );
    const graph = targets.every((target) => whole.has(target)) ? whole : moduleGraph(inner, targets, search.follows);
    const home = graph.get(file);
    const ways = new Map<string, string[]>();
    for (const target of targets) {
      const way = home && wayBetween(graph.get(target)!, home, search.maxDepth);
      if (way) ways.set(target, way);
    }
    return ways;
  };
  return project.memo(`cycles ${search.key} ${file}\0${targets.join("\0")}`, compute, (ways) =>
    JSON.stringify([...ways]),
  );
}

/** One of the two searches that start at the ends of a way, and meet in its middle. */
interface Side {
  edges: "imports" | "importers";
  frontier: ModuleNode[];
  cameFrom: Map<ModuleNode, ModuleNode | undefined>;
}

function wayBetween(target: ModuleNode, home: ModuleNode, maxDepth: number): string[] | undefined {
  const isInCycle = target.component === home.component;
  // The linted text may have an import that the saved file lacks, and the components know nothing of that.
  if (!isInCycle && home.imports.includes(target)) return undefined;
  const sideAt = (node: ModuleNode, edges: Side["edges"]): Side => ({
    edges,
    frontier: [node],
    cameFrom: new Map([[node, undefined]]),
  });
  const [ahead, behind] = [sideAt(target, "imports"), sideAt(home, "importers")];
  let budget = isInCycle && maxDepth === Infinity ? SEARCH_LIMIT : Infinity;

  for (let depth = 0; depth < maxDepth && ahead.frontier.length > 0 && behind.frontier.length > 0; depth++) {
    const [side, other] = ahead.frontier.length <= behind.frontier.length ? [ahead, behind] : [behind, ahead];
    for (const node of side.frontier.splice(0)) {
      for (const next of node[side.edges]) {
        if (budget-- === 0) return [];
        if (side.cameFrom.has(next) || (isInCycle && next.component !== home.component)) continue;
        side.cameFrom.set(next, node);
        if (other.cameFrom.has(next))
          return [...trailOf(next, ahead).reverse(), ...trailOf(next, behind).slice(1)].slice(0, -1);
        side.frontier.push(next);
      }
    }
  }
  return undefined;
}

/** The files from a node back to where its side started. */
function trailOf(start: ModuleNode, { cameFrom }: Side): string[] {
  const trail: string[] = [];
  for (let node: ModuleNode | undefined = start; node; node = cameFrom.get(node)) trail.push(node.file);
  return trail;
}
