import type { Entry } from "@polyglint/core";
import { absolutePath, isWithin } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { kindOf, listFolder } from "./folders.js";

/** The cache, drafts and locks that a run leaves in a folder. */
const OWN_FILE = /^\.polyglint(?:cache|-)/;

/** Tells what is in folders, and lists each once. Only a listing shows the letter case of a name on every disk. */
export class DiskEntries {
  readonly #cwd: string;
  /** A folder that may not be listed has no listing. */
  readonly #listings = new Map<string, Map<string, fs.Dirent> | undefined>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  entryAt(absolute: string): Entry | undefined {
    const listing = this.#listingOf(path.dirname(absolute));
    const entry = listing?.get(path.basename(absolute).normalize());
    if (!listing || entry?.isSymbolicLink()) return this.#follow(absolute);
    return entry && { kind: entry.isDirectory() ? "folder" : "file", path: absolute };
  }

  list(folder: string): string[] {
    return [...(this.#listingOf(folder)?.keys() ?? [])].filter((name) => !OWN_FILE.test(name)).sort();
  }

  forget(isChanged: (folder: string) => boolean): void {
    for (const folder of this.#listings.keys()) if (isChanged(folder)) this.#listings.delete(folder);
  }

  #listingOf(folder: string): Map<string, fs.Dirent> | undefined {
    if (!this.#listings.has(folder)) {
      const { entries, error } = listFolder(folder);
      // macOS may store `é` as two code points, where a link has one.
      this.#listings.set(folder, error ? undefined : new Map(entries.map((entry) => [entry.name.normalize(), entry])));
    }
    return this.#listings.get(folder);
  }

  /** What lies in the working folder keeps that folder's spelling, which may itself pass through a link. */
  #follow(absolute: string): Entry | undefined {
    try {
      const [real, realCwd] = [realPathOf(absolute), realPathOf(this.#cwd)];
      const spelled = isWithin(realCwd, real) ? path.join(this.#cwd, path.relative(realCwd, real)) : real;
      return { kind: kindOf(real) === "folder" ? "folder" : "file", path: spelled };
    } catch {
      return undefined;
    }
  }
}

function realPathOf(absolute: string): string {
  return absolutePath(".", fs.realpathSync.native(absolute));
}
