import { createRequire } from "node:module";
import path from "node:path";
import { codeOf, LOCK_FILES } from "../cache/code-hash.js";
import { suppressionsNames } from "../ci/suppressions-folder.js";
import type { Distribution } from "../config/distribution.js";
import { ConfigLookup } from "../config/lookup.js";
import type { ConfigObserver } from "../config/resolver.js";
import { isReachable, isWithin, stampOf } from "./changes.js";
import type { Notify } from "./protocol.js";

/** Tells the supervisor of the files that are read once in a process: configs, their code, and what is ignored. */
export class SetupFiles implements ConfigObserver {
  readonly #notify: Notify;
  readonly #names: readonly string[];
  readonly #bundle: string;
  readonly #seen = new Set<string>();

  constructor(notify: Notify, distribution: Distribution) {
    this.#names = [
      ...new ConfigLookup(distribution).names,
      ...LOCK_FILES,
      ...suppressionsNames(distribution),
      ".gitignore",
    ];
    this.#bundle = distribution.folder;
    this.#notify = notify;
  }

  looksFrom(folder: string): void {
    if (this.#seen.has(folder)) return;
    this.#seen.add(folder);
    this.#add(this.#names.map((name) => path.join(folder, name)));
    this.looksFrom(path.dirname(folder));
  }

  loads(file: string): void {
    // First, because the search for its imports fails if it cannot be read.
    this.#add([file]);
    this.#add([...codeOf([file]).keys()]);
  }

  /** Finds what reading imports cannot: the local files that were required by a computed name. */
  addRequired(): void {
    const files = Object.keys(createRequire(import.meta.url).cache).filter((file) => !this.#seen.has(file));
    this.#add(files.filter((file) => isReachable(path.parse(file).root, file) && !isWithin(this.#bundle, file)));
    for (const file of files) this.#seen.add(file);
  }

  #add(files: readonly string[]): void {
    const fresh = files.filter((file) => !this.#seen.has(file));
    for (const file of fresh) this.#seen.add(file);
    if (fresh.length > 0) this.#notify({ setup: fresh.map((file) => [file, stampOf(file)]) });
  }
}
