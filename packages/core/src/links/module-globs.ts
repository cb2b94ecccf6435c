import type { LanguageEntry } from "../config/language-entry.js";
import { expandGlob } from "../paths/glob.js";

/** Globs for the files that can load modules. Each glob costs a walk, so those that name an extension are joined. */
export function moduleGlobs(languages: readonly LanguageEntry[]): string[] {
  const globs = languages
    .flatMap(({ manifest }) => (manifest.links?.loadsModules ? (manifest.files ?? []) : []))
    .flatMap((glob) => expandGlob(glob.includes("/") ? glob : `**/${glob}`));
  const extensionOf = (glob: string): string | undefined => /^\*\*\/\*\.(\w+)$/.exec(glob)?.[1];
  const extensions = [...new Set(globs.flatMap((glob) => extensionOf(glob) ?? []))];
  if (extensions.length < 2) return globs;
  return [`**/*.{${extensions.join()}}`, ...globs.filter((glob) => extensionOf(glob) === undefined)];
}
