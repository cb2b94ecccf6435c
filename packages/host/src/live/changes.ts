import fs from "node:fs";
import path from "node:path";
import { SKIPPED_FOLDERS } from "../files/folders.js";

/** A test of whether a path is one of those that changed, or lies in one. */
export function touchedBy(changed: readonly string[]): (absolute: string) => boolean {
  const verdicts = new Map(changed.map((absolute) => [absolute, true]));
  return function isTouched(absolute: string): boolean {
    let verdict = verdicts.get(absolute);
    if (verdict === undefined) {
      const parent = path.dirname(absolute);
      verdicts.set(absolute, (verdict = parent !== absolute && isTouched(parent)));
    }
    return verdict;
  };
}

export function isWithin(folder: string, absolute: string): boolean {
  return absolute === folder || absolute.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** Whether a walk from the folder could come to the path. */
export function isReachable(folder: string, absolute: string): boolean {
  const names = absolute.slice(folder.length).split(path.sep);
  return isWithin(folder, absolute) && !names.some((name) => SKIPPED_FOLDERS.has(name));
}

/** It differs after each write. It is empty if there is no such file. */
export function stampOf(file: string): string {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
  } catch {
    return "";
  }
}
