import type { Entry } from "@polyglint/core";
import { absolutePath, isWithin, type ProjectHost, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { DiskEntries } from "../files/entries.js";
import { ancestorsOf, comparePaths, kindOf } from "../files/folders.js";
import type { GitIgnore } from "../files/gitignore.js";
import { inclusionsOf, wouldMatch } from "../files/glob.js";
import { parseGlob } from "../files/parse-glob.js";
import { diskHost } from "../run/disk-host.js";
import { isReachable, touchedBy } from "./changes.js";
import type { Interest, Notify } from "./protocol.js";
import type { SetupFiles } from "./setup-files.js";

interface Listing {
  files: string[];
  /** The folders that were walked, and the paths that were named. */
  bases: string[];
  matches(absolute: string): boolean;
}

/** A project's files as an editor has them. The disk is asked once for each thing, until it is said to have changed. */
export class LiveFiles implements ProjectHost {
  readonly cwd: string;
  readonly #disk: ProjectHost;
  readonly #diskEntries: DiskEntries;
  readonly #notify: Notify;
  readonly #setup: SetupFiles;
  readonly #texts = new Map<string, string | undefined>();
  readonly #listings = new Map<string, Listing>();
  readonly #entries = new Map<string, Entry | undefined>();
  readonly #listedFolders = new Set<string>();
  readonly #buffers = new Map<string, string>();
  /** The buffers that had no file when they were opened, or have lost it since. */
  readonly #unsaved = new Set<string>();

  constructor(cwd: string, gitIgnore: GitIgnore, notify: Notify, setup: SetupFiles) {
    this.cwd = cwd;
    this.#diskEntries = new DiskEntries(cwd);
    this.#disk = diskHost(cwd, gitIgnore, this.#diskEntries);
    this.#notify = notify;
    this.#setup = setup;
  }

  readFile(file: string): string | undefined {
    return this.#buffers.get(file) ?? this.#savedText(file);
  }

  glob(patterns: readonly string[], from: string): string[] {
    const key = JSON.stringify([from, patterns]);
    let listing = this.#listings.get(key);
    if (!listing) this.#listings.set(key, (listing = this.#list(patterns, from)));
    const { files, matches } = listing;
    const unsaved = [...this.#unsaved].filter(matches);
    return unsaved.length === 0 ? files : [...new Set([...files, ...unsaved])].sort(comparePaths);
  }

  entryAt(absolute: string): Entry | undefined {
    if (!this.#entries.has(absolute)) {
      this.#notify({ watch: { file: absolute } });
      // Nobody told of changes to this name so far, so the listing of its folder may be out of date.
      if (this.#disk.entryAt(absolute) ? !kindOf(absolute) : kindOf(absolute))
        this.#diskEntries.forget((folder) => folder === path.dirname(absolute));
      this.#entries.set(absolute, this.#disk.entryAt(absolute));
    }
    const saved = this.#entries.get(absolute);
    if (saved || this.#unsaved.size === 0) return saved;
    if (this.#unsaved.has(absolute)) return { kind: "file", path: absolute };
    return this.#unsavedIn(absolute).length > 0 ? { kind: "folder", path: absolute } : undefined;
  }

  list(folder: string): string[] {
    if (!this.#listedFolders.has(folder)) {
      this.#listedFolders.add(folder);
      this.#notify({ watch: { folder, depth: 0 } });
      this.#diskEntries.forget((listed) => listed === folder);
    }
    const unsaved = this.#unsavedIn(folder).map((file) => relativePath(folder, file).split("/")[0]!);
    return [...new Set([...this.#disk.list(folder), ...unsaved])].sort();
  }

  env(name: string): string | undefined {
    return this.#disk.env(name);
  }

  /** A config may be code, so it is run only as it was saved, never half typed. */
  loadConfigFile(file: string): unknown {
    this.#setup.add([file]);
    const text = this.#savedText(file);
    return text === undefined ? undefined : this.#disk.loadConfigFile(file, text);
  }

  /** `undefined` closes the buffer. */
  setBuffer(file: string, text: string | undefined): void {
    if (text === undefined) {
      this.#buffers.delete(file);
      this.#unsaved.delete(file);
      // The news of a save just before may still be on its way.
      return this.diskChanged([file]);
    }
    if (!this.#buffers.has(file) && kindOf(file) === undefined) this.#unsaved.add(file);
    this.#buffers.set(file, text.replace(/^\uFEFF/, ""));
  }

  diskChanged(paths: readonly string[]): void {
    const isTouched = touchedBy(paths);
    for (const file of this.#texts.keys()) if (isTouched(file)) this.#texts.delete(file);
    // A change may have made or removed the folders above it too.
    const isAbove = ancestorsOf(paths);
    this.#diskEntries.forget((folder) => isTouched(folder) || isAbove.has(folder));
    for (const [absolute, entry] of this.#entries) {
      if (isTouched(absolute) || isAbove.has(absolute) || (entry && isTouched(entry.path)))
        this.#entries.delete(absolute);
    }
    for (const file of this.#buffers.keys()) if (isTouched(file) && kindOf(file) === undefined) this.#unsaved.add(file);
    for (const [key, listing] of this.#listings) {
      if (paths.some((changed) => mayAlter(changed, listing))) this.#listings.delete(key);
    }
  }

  #unsavedIn(folder: string): string[] {
    return [...this.#unsaved].filter((file) => file !== folder && isWithin(folder, file));
  }

  #savedText(file: string): string | undefined {
    if (!this.#texts.has(file)) {
      this.#notify({ watch: { file } });
      this.#texts.set(file, this.#disk.readFile(file));
    }
    return this.#texts.get(file);
  }

  #list(patterns: readonly string[], from: string): Listing {
    const interests = inclusionsOf(patterns).map((pattern) => interestIn(pattern, from));
    for (const watch of interests) this.#notify({ watch });
    const bases = interests.map((interest) => ("file" in interest ? interest.file : interest.folder));
    const isMatch = wouldMatch(patterns, from);
    const matches = (file: string): boolean => bases.some((base) => isReachable(base, file)) && isMatch(file);
    return { files: this.#disk.glob(patterns, from), bases, matches };
  }
}

/** What to watch for a path or a glob. */
export function interestIn(pattern: string, from: string): Interest {
  const absolute = absolutePath(from, pattern);
  const kind = kindOf(absolute);
  if (kind === "folder") return { folder: absolute, depth: Infinity };
  const glob = kind === undefined ? parseGlob(pattern, from) : undefined;
  return glob ? { folder: glob.base, depth: glob.depth } : { file: absolute };
}

/** Writing to a file, as opposed to adding or removing one, alters no listing. */
function mayAlter(changed: string, { files, bases, matches }: Listing): boolean {
  if (!bases.some((base) => isReachable(base, changed) || isWithin(changed, base))) return false;
  const kind = kindOf(changed);
  if (kind === "folder") return true;
  return kind === "file" ? matches(changed) && !files.includes(changed) : files.some((file) => isWithin(changed, file));
}
