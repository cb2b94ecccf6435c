import { awaitAllLinkers, type ConfigSet, type ProjectStore, relativePath, runTask } from "@polyglint/core/engine";
import path from "node:path";
import { hash } from "../inputs/hash.js";
import type { Fact } from "./facts.js";

/**
 * The facts about the links of edited files that hold all the same. Only those files are read again, so an edit inside a
 * function costs one result, and not all that rest on the graph.
 */
export async function factsWithSameLinks(
  facts: ReadonlyMap<string, Fact>,
  isTrue: (id: string) => boolean,
  configSets: ReadonlySet<ConfigSet>,
  store: ProjectStore,
): Promise<string[]> {
  const { cwd } = store.host;
  const byRoot = new Map(Array.from(configSets, (configs) => [relativePath(cwd, configs.root), configs]));
  const same: string[] = [];
  for (const [id, fact] of facts) {
    const links = fact.kind === "all" ? fact.links : undefined;
    const configs = links && byRoot.get(links.root);
    if (!configs || isTrue(id)) continue;
    try {
      await runTask(awaitAllLinkers({ configs }));
      if (hash(store.open(configs).digestOfLinks(path.resolve(cwd, links.path))) === links.hash) same.push(id);
    } catch {
      // Linting the files that rest on it will say what is wrong.
    }
  }
  return same;
}
