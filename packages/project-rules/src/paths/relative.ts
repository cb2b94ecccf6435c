import { globMatcher } from "@polyglint/core";
import path from "node:path";

/** With forward slashes. */
export function pathFrom(folder: string, absolute: string): string {
  const isBelow = absolute.startsWith(folder) && absolute[folder.length] === path.sep;
  const relative = isBelow ? absolute.slice(folder.length + 1) : path.relative(folder, absolute);
  return path.sep === "/" ? relative : relative.replaceAll(path.sep, "/");
}

export function isInside(folder: string, absolute: string): boolean {
  return absolute === folder || absolute.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

const matchers = new Map<string, (relativePath: string) => boolean>();

/** Whether a file matches a glob, which is absolute or starts at `base`. */
export function matchesGlob(glob: string, base: string, file: string): boolean {
  const [, start = "", pattern = glob] = /^((?:\.\.?\/)+)(.*)$/s.exec(glob) ?? [];
  let matches = matchers.get(pattern);
  if (!matches) matchers.set(pattern, (matches = globMatcher(pattern.replaceAll(path.sep, "/"))));
  return matches(path.isAbsolute(glob) ? file.replaceAll(path.sep, "/") : pathFrom(path.join(base, start), file));
}
