import { absolutePath, isWithin } from "@polyglint/core/engine";
import path from "node:path";
import { comparePaths, isFileEntry, kindOf, listFolder, SKIPPED_FOLDERS } from "./folders.js";
import type { GitIgnore } from "./gitignore.js";
import { type Glob, parseGlob } from "./parse-glob.js";

/**
 * The files that `Project.glob` gives. Wildcards do not lead into git-ignored folders, which hold copies of the
 * sources. A git-ignored file does match: a generated schema is one.
 */
export function expandGlobs(patterns: readonly string[], from: string, gitIgnore: GitIgnore): string[] {
  const found = new Set<string>();

  function walk(folder: string, glob: Glob, depth: number, honoursGit: boolean): void {
    for (const entry of listFolder(folder).entries) {
      const absolute = path.join(folder, entry.name);
      if (!entry.isDirectory()) {
        if (glob.matches(absolute) && isFileEntry(entry, absolute)) found.add(absolute);
      } else if (depth > 0 && !SKIPPED_FOLDERS.has(entry.name) && !(honoursGit && gitIgnore.matches(absolute, true))) {
        walk(absolute, glob, depth - 1, honoursGit);
      }
    }
  }

  for (const pattern of inclusionsOf(patterns)) {
    const literal = absolutePath(from, pattern);
    if (kindOf(literal) === "file") found.add(literal);
    const glob = found.has(literal) ? undefined : parseGlob(pattern, from);
    if (glob) walk(glob.base, glob, glob.depth, !gitIgnore.matches(glob.base, true));
  }
  const isExcluded = matcherOf(exclusionsOf(patterns), from);
  return [...found].filter((file) => !isExcluded(file)).sort(comparePaths);
}

/** Whether `expandGlobs` would give a file if it existed. */
export function wouldMatch(patterns: readonly string[], from: string): (absolute: string) => boolean {
  const [isIncluded, isExcluded] = [matcherOf(inclusionsOf(patterns), from), matcherOf(exclusionsOf(patterns), from)];
  return (absolute) => isIncluded(absolute) && !isExcluded(absolute);
}

export function inclusionsOf(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => !pattern.startsWith("!"));
}

function exclusionsOf(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
}

function matcherOf(patterns: readonly string[], from: string): (absolute: string) => boolean {
  const tests = patterns.map((pattern) => {
    const literal = absolutePath(from, pattern);
    return parseGlob(pattern, from)?.matches ?? ((file: string) => isWithin(literal, file));
  });
  return (absolute) => tests.some((test) => test(absolute));
}
