import fs from "node:fs";
import path from "node:path";

export const SUPPRESSIONS_NAMES = ["polyglint-suppressions.json", "eslint-suppressions.json"] as const;

/** The nearest folder of the repository that has a suppressions file, so that a run in a package finds the root's. */
export function findSuppressionsFolder(folder: string): string | undefined {
  if (SUPPRESSIONS_NAMES.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
  const isTop = folder === path.dirname(folder) || fs.existsSync(path.join(folder, ".git"));
  return isTop ? undefined : findSuppressionsFolder(path.dirname(folder));
}
