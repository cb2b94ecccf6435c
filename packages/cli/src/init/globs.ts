import type { Survey } from "@polyglint/core";
import { escapeGlob } from "@polyglint/core/engine";
import path from "node:path";

function groupBy(files: readonly string[], keyOf: (file: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of files) {
    const key = keyOf(file);
    if (!groups.get(key)?.push(file)) groups.set(key, [file]);
  }
  return groups;
}

/** Globs for the files and those that will join them: their extensions, in their packages' top folders. */
export function globsFor(files: readonly string[], survey: Survey): string[] {
  const topFolder = (file: string): string => {
    const home = survey.packageOf(file);
    const slash = file.indexOf("/", home === "." ? 0 : home.length + 1);
    return slash === -1 ? file : file.slice(0, slash + 1);
  };
  return [...groupBy(files, topFolder)].map(([top, group]) => {
    if (!top.endsWith("/")) return escapeGlob(top);
    const extensions = [...new Set(group.map((file) => path.posix.extname(file).slice(1)))].sort();
    return `${escapeGlob(top)}**/*.${extensions.length > 1 ? `{${extensions.join(",")}}` : extensions[0]}`;
  });
}
