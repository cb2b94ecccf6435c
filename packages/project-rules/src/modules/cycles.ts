import type { Project, ResolvedLink } from "@polyglint/core";
import { type ModuleNode, moduleGraph } from "./graph.js";

/** How many imports are looked at to spell out a file's cycles. It keeps the work linear in a huge tangle. */
const SEARCH_LIMIT = 10_000;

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
    return home
      ? searchBackwards(
          home,
          targets.map((target) => graph.get(target)!),
          search.maxDepth,
        )
      : new Map();
  };
  return project.memo(`cycles ${search.key} ${file}\0${targets.join("\0")}`, compute, (ways) =>
    JSON.stringify([...ways]),
  );
}

function searchBackwards(home: ModuleNode, targets: readonly ModuleNode[], maxDepth: number): Map<string, string[]> {
  // The linted text may have an import that the saved file lacks, and the components know nothing of that.
  const saved = new Set(home.imports);
  const isSaved = targets.every((target) => saved.has(target));
  const wanted = new Set(isSaved ? targets.filter(({ component }) => component === home.component) : targets);
  const isSure = isSaved && maxDepth === Infinity;

  const steps = new Map<ModuleNode, { next?: ModuleNode; depth: number }>([[home, { depth: 0 }]]);
  let [left, budget] = [wanted.size, isSure ? SEARCH_LIMIT : Infinity];
  for (const [node, { depth }] of steps) {
    if (left === 0 || depth >= maxDepth || budget < 0) break;
    for (const importer of node.importers) {
      if (budget-- < 0) break;
      if (steps.has(importer) || (isSaved && importer.component !== home.component)) continue;
      steps.set(importer, { next: node, depth: depth + 1 });
      if (wanted.has(importer)) left--;
    }
  }

  const ways = new Map<string, string[]>();
  for (const target of wanted) {
    const way: string[] = [];
    for (let node = target, step; (step = steps.get(node))?.next; node = step.next) way.push(node.file);
    if (way.length > 0 || isSure) ways.set(target.file, way);
  }
  return ways;
}
