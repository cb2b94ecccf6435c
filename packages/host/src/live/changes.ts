import { isWithin } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { SKIPPED_FOLDERS } from "../files/folders.js";
import { entriesOf } from "../inputs/observe.js";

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

/** Whether a walk from the folder could come to the path. */
export function isReachable(folder: string, absolute: string): boolean {
  const names = absolute.slice(folder.length).split(path.sep);
  return isWithin(folder, absolute) && !names.some((name) => SKIPPED_FOLDERS.has(name));
}

/** It differs after each write to a file, and when a folder gains or loses an entry. It is empty if there is neither. */
export function stampOf(absolute: string): string {
  try {
    const stats = fs.statSync(absolute, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return entriesOf(absolute);
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
  } catch {
    return "";
  }
}
