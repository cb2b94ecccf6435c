import fs from "node:fs";
import path from "node:path";

/** Folders that a walk never enters. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(["node_modules", ".git"]);

/** A folder that cannot be read has no entries, and says why. */
export function listFolder(folder: string): { entries: fs.Dirent[]; error?: Error } {
  try {
    return { entries: fs.readdirSync(folder, { withFileTypes: true }) };
  } catch (error) {
    return { entries: [], error: error as Error };
  }
}

/** What a path leads to. A link that leads nowhere counts as a file, so that reading it tells what is wrong. */
export function kindOf(absolute: string): "file" | "folder" | "other" | undefined {
  try {
    const stats = fs.statSync(absolute);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch {
    try {
      return fs.lstatSync(absolute) && "file";
    } catch {
      return undefined;
    }
  }
}

/** Links to files count as files. Links to folders are not followed, so a walk cannot loop or see a file twice. */
export function isFileEntry(entry: fs.Dirent, absolute: string): boolean {
  return entry.isFile() || (entry.isSymbolicLink() && kindOf(absolute) === "file");
}

/** All folders above the paths. */
export function ancestorsOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(Array.from(paths, (absolute) => path.dirname(absolute)));
  for (const folder of folders) folders.add(path.dirname(folder));
  return folders;
}

/** The order of paths in all output: by code unit, so it is the same on every machine. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
