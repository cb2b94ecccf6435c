import path from "node:path";
import { globMatcher } from "../paths/glob.js";
import { isWithin, relativePath } from "../paths/paths.js";
import type { ProjectHost } from "../project/dependency.js";

/** A project whose files are given by path. Its config files must be JSON. */
export function memoryHost(cwd: string, files: Readonly<Record<string, string>>): ProjectHost {
  const texts = new Map(Object.entries(files).map(([file, text]) => [path.resolve(cwd, file), text]));
  const below = (folder: string): string[] => [...texts.keys()].filter((file) => isWithin(folder, file));
  return {
    cwd,
    entryAt(absolute) {
      if (texts.has(absolute)) return { kind: "file", path: absolute };
      return below(absolute).length > 0 ? { kind: "folder", path: absolute } : undefined;
    },
    list: (folder) =>
      [...new Set(below(folder).map((file) => relativePath(folder, file).split("/")[0]!))].filter(Boolean).sort(),
    readFile: (filePath) => texts.get(filePath),
    env: (name) => process.env[name],
    loadConfigFile: (_, text) => JSON.parse(text) as unknown,
    glob(patterns, from) {
      const resolve = (pattern: string): string => relativePath(cwd, path.resolve(from, pattern));
      const included = patterns.filter((pattern) => !pattern.startsWith("!")).map(resolve);
      const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => resolve(pattern.slice(1)));
      const [isIncluded, isExcluded] = [globMatcher(included), globMatcher(ignore)];
      const isMatch = (relative: string): boolean => isIncluded(relative) && !isExcluded(relative);
      return [...texts.keys()].filter((file) => isMatch(relativePath(cwd, file))).sort();
    },
  };
}
