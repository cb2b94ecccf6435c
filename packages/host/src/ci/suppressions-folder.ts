import fs from "node:fs";
import path from "node:path";
import type { Distribution } from "../config/distribution.js";

/** Ours, which runs write, and then the other linter's. */
export function suppressionsNames({ peer }: Distribution): [string, string] {
  return ["polyglint-suppressions.json", peer.suppressionsName];
}

/** The nearest folder of the repository that has a suppressions file, so that a run in a package finds the root's. */
export function findSuppressionsFolder(folder: string, distribution: Distribution): string | undefined {
  if (suppressionsNames(distribution).some((name) => fs.existsSync(path.join(folder, name)))) return folder;
  const isTop = folder === path.dirname(folder) || fs.existsSync(path.join(folder, ".git"));
  return isTop ? undefined : findSuppressionsFolder(path.dirname(folder), distribution);
}
