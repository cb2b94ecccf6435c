/** What depends on how a system spells paths. Each function takes the system, so that tests can pass `path.win32`. */
import path from "node:path";

export interface PathSystem {
  sep: string;
  relative(from: string, to: string): string;
  resolve(...paths: string[]): string;
}

/** With forward slashes. The path of something outside `base` starts with `../`, also on another drive. */
export function relativePath(base: string, absolute: string, system: PathSystem = path): string {
  const isInside = absolute.startsWith(base) && absolute[base.length] === system.sep;
  const relative = isInside ? absolute.slice(base.length + 1) : system.relative(base, absolute);
  if (system.sep === "/") return relative;
  return relative.replaceAll("\\", "/").replace(/^(?=[a-z]:\/)|^\/\//i, "../");
}

/** An absolute path, spelled so that one file has one name: editors write `c:` where shells write `C:`. */
export function absolutePath(from: string, given: string, system: PathSystem = path): string {
  const absolute = system.resolve(from, given);
  return system.sep === "/" ? absolute : absolute.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** Whether a path is the folder, or lies in it. */
export function isWithin(folder: string, absolute: string, system: PathSystem = path): boolean {
  if (system.sep !== "/") return !/^\.\.(?:\/|$)/.test(relativePath(folder, absolute, system));
  return absolute === folder || absolute.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}
