import { globMatcher } from "@polyglint/core";
import { absolutePath, expandGlob, hasWildcard, isWithin, type PathSystem, relativePath } from "@polyglint/core/engine";
import path from "node:path";

export interface Glob {
  /** The folder below which all matches lie. */
  base: string;
  /** How many folders deep below `base` a match can lie. */
  depth: number;
  matches(absolute: string): boolean;
}

/** `undefined` if the pattern is a plain path. On Windows a backslash parts folders, and elsewhere it escapes. */
export function parseGlob(pattern: string, from: string, system: PathSystem = path): Glob | undefined {
  const portable = system.sep === "/" ? pattern : pattern.replaceAll("\\", "/");
  const alternatives = expandGlob(portable);
  if (alternatives.length === 1 && !hasWildcard(portable) && !portable.includes("\\")) return undefined;

  const globs = alternatives.map((alternative) => parseAlternative(alternative, from, system));
  let { base } = globs[0]!;
  const holdsAll = (folder: string): boolean => globs.every((glob) => isWithin(folder, glob.base, system));
  while (!holdsAll(base) && system.resolve(base, "..") !== base) base = system.resolve(base, "..");
  const levelOf = (folder: string): number => relativePath(base, folder, system).split("/").filter(Boolean).length;
  return {
    base,
    depth: Math.max(...globs.map((glob) => levelOf(glob.base) + glob.depth)),
    matches: (absolute) => globs.some((glob) => glob.matches(absolute)),
  };
}

function parseAlternative(pattern: string, from: string, system: PathSystem): Glob {
  const names = pattern.split("/");
  const rest = names.splice(names.findIndex(hasWildcard));
  const folder = names.map((name) => `${name.replace(/\\(.)/g, "$1")}/`).join("");
  const base = absolutePath(from, folder, system);
  // The braces are expanded already, so any that remain stand for themselves.
  const isMatch = globMatcher(rest.join("/").replace(/(?<!\\)[{}]/g, "\\$&"));
  return {
    base,
    depth: rest.includes("**") ? Infinity : rest.length - 1,
    matches: (absolute) => isMatch(relativePath(base, absolute, system)),
  };
}
