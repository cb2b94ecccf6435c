import { isWithin } from "@polyglint/core/engine";
import { createRequire } from "node:module";
import path from "node:path";
import { suppressionsNames } from "../ci/suppressions-folder.js";
import type { Distribution } from "../config/distribution.js";
import { ConfigLookup } from "../config/lookup.js";
import type { ConfigObserver } from "../config/resolver.js";
import { messageOf } from "../errors/error-message.js";
import { observedSoFar } from "../inputs/recorder.js";
import { isReachable, stampOf } from "./changes.js";
import type { Notify } from "./protocol.js";

/** They change with any installed package, so installed files need no watching. */
const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];
const MODULE_ENDINGS = ["", ".js", ".ts", ".mjs", ".mts", ".cjs", ".cts", ".json", "/index.js", "/index.ts"];

/** Tells the supervisor of the files that are read once in a process: configs, their code, and what is ignored. */
export class SetupFiles implements ConfigObserver {
  readonly #notify: Notify;
  readonly #names: readonly string[];
  readonly #bundle: string;
  readonly #folders = new Set<string>();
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
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    this.add(this.#names.map((name) => path.join(folder, name)));
    this.looksFrom(path.dirname(folder));
  }

  async loads<T>(file: string, load: () => Promise<T>): Promise<T> {
    this.add([file]);
    const readBefore = observedSoFar().length;
    try {
      return await load();
    } catch (error) {
      this.add(missingModulesOf(error));
      throw error;
    } finally {
      const read = observedSoFar()
        .slice(readBefore)
        .filter(({ aspect }) => ["bytes", "entries", "tree"].includes(aspect));
      this.add(read.map(({ subject }) => subject));
    }
  }

  /** Adds the local modules that were required at any time, as by a rule or by another tool's config. */
  addRequired(): void {
    this.add(Object.keys(createRequire(import.meta.url).cache).filter((file) => !isWithin(this.#bundle, file)));
  }

  add(paths: readonly string[]): void {
    const fresh = paths.filter((file) => !this.#seen.has(file) && isReachable(path.parse(file).root, file));
    for (const file of fresh) this.#seen.add(file);
    if (fresh.length > 0) this.#notify({ setup: fresh.map((file) => [file, stampOf(file)]) });
  }
}

/** Where a module that could not be found may be written later. */
function missingModulesOf(error: unknown): string[] {
  const [, name, importer = ""] =
    /Cannot find module '([^']+)'(?:\nRequire stack:\n- (.*))?/.exec(messageOf(error)) ?? [];
  if (name === undefined) return [];
  const base = path.resolve(path.dirname(importer), name);
  return [...MODULE_ENDINGS.map((ending) => path.normalize(base + ending)), base.replace(/js$/, "ts")];
}
