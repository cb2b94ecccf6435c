/** Loading a config with its plugins can take seconds. A run in which nothing has changed is repeated without that. */
import { relativePath } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { hash, hashValue, localised, portable } from "../inputs/hash.js";
import { digestOf } from "../inputs/observe.js";
import { type Observed, startRecording, watching } from "../inputs/recorder.js";
import type { Run, Search } from "../run/find-targets.js";
import type { Outcome } from "../run/outcome.js";
import type { Workspace } from "../run/workspace.js";
import type { Entry } from "./cache-file.js";
import { type Facts, globFact, observedFact, withId } from "./facts.js";
import { MODULE_FILES, surroundingsOf } from "./module-surroundings.js";
import type { ResultCache } from "./result-cache.js";

export class RunCache {
  readonly #results: ResultCache;
  readonly #workspace: Workspace;
  readonly #key: string;
  #read: Observed[] | undefined;

  /** `request` is all that chooses the files and their results, besides the workspace's options. */
  constructor(results: ResultCache, workspace: Workspace, request: unknown) {
    this.#results = results;
    this.#workspace = workspace;
    // A config may put the date into an option, as into the pattern of a licence header.
    const today = new Date().toDateString();
    this.#key = hashValue([results.ownHash, workspace.options, request, today], workspace.cwd);
  }

  /** The run as it was, with its notices, if nothing that it read has changed. */
  replay(): (Run & Pick<Search, "notices">) | undefined {
    const { cwd } = this.#workspace;
    const { stored, isTrue } = this.#results;
    const record = stored.runs.get(this.#key);
    const entries = record?.keys.map((key) => stored.entries.get(key));
    if (!record || hashSetups(entries!) !== record.setups) return undefined;

    const outcomes: Outcome[] = [];
    for (const [index, entry] of (entries as Entry[]).entries()) {
      const filePath = path.resolve(cwd, record.keys[index]!.split("\0")[0]!);
      const outcome = this.#results.outcomeOf(entry, filePath, this.#builtInManifest(entry.language));
      if (!outcome || (entry.code !== undefined && !isTrue(entry.code))) return undefined;
      outcomes.push(outcome);
    }
    if (!record.facts.every(isTrue)) return undefined;
    return {
      outcomes,
      brokenConfigs: [],
      unchecked: record.unchecked.map((file) => path.resolve(cwd, file)),
      notices: record.notices.map((text) => localised(text, cwd)),
    };
  }

  /** Runs the search for files, and notes what it reads. */
  async watch(find: () => Promise<Search>): Promise<Search> {
    const { cwd, distribution } = this.#workspace;
    createIfMissing(this.#results.file);
    startRecording(distribution.folder, cwd);
    const [search, read] = await watching(find);
    this.#read = read;
    return search;
  }

  /** Keeps a run of which each result is in the cache. */
  add({ targets, notices, unchecked, unreadable, mistakes }: Search): void {
    const { cwd } = this.#workspace;
    const entries = targets.map((target) => this.#results.entryOf(target));
    const isDecodable = targets.every(
      ({ language }, index) =>
        language.manifest.declaredEncoding === this.#builtInManifest(entries[index]?.language)?.declaredEncoding,
    );
    if (!this.#read || unreadable.length + mistakes.length > 0 || entries.includes(undefined) || !isDecodable) return;

    const { observations, mayMissModules } = surroundingsOf(this.#read);
    const observed = [...this.#read, ...observations.map((each) => ({ ...each, digest: digestOf(each, cwd) }))];
    const facts: Facts = observed.map((each) => withId(observedFact(each, cwd)));
    const { host } = this.#workspace.createStore();
    for (const from of mayMissModules ? new Set(targets.map(({ configs }) => configs.root)) : [])
      facts.push(withId(globFact({ patterns: [MODULE_FILES], from, value: host.glob([MODULE_FILES], from) }, cwd)));

    this.#results.addRun(this.#key, facts, {
      facts: facts.map(([id]) => id),
      keys: targets.map((target) => this.#results.keyOf(target)),
      setups: hashSetups(entries),
      notices: notices.map((text) => portable(text, cwd)),
      unchecked: unchecked.map((file) => relativePath(cwd, file)),
    });
  }

  #builtInManifest(name = ""): Parameters<ResultCache["outcomeOf"]>[2] {
    return Object.values(this.#workspace.distribution.plugins).find(({ languages }) => languages?.[name])?.languages![
      name
    ];
  }
}

function hashSetups(entries: readonly (Entry | undefined)[]): string {
  return hash(entries.map((entry) => entry?.setup).join());
}

/** The cache may lie in a folder that the search lists, and must not be news there to the next run. */
function createIfMissing(file: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, "", { flag: "wx" });
  } catch {
    // It exists, or saving will say what is wrong.
  }
}
