import type { LintMessage } from "@polyglint/core";
import { type ConfigSet, relativePath } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { decode } from "../files/decode.js";
import { hash, hashValue, localised, portable } from "../inputs/hash.js";
import type { LintChoice } from "../run/options.js";
import { type Outcome, resultWith } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import {
  type CacheContent,
  cacheFileAt,
  emptyCache,
  type Entry,
  readCache,
  type RunRecord,
  writeCache,
} from "./cache-file.js";
import { factChecker, type Facts, holdsAll, observedFact, withId } from "./facts.js";
import { factsWithSameLinks } from "./same-links.js";

/** Results of earlier runs. One is reused only if its file, its setup and all that it read are as they were. */
export class ResultCache {
  readonly file: string;
  /** Of Polyglint itself. */
  readonly ownHash: string;
  readonly stored: CacheContent;
  /** Whether a stored fact holds. */
  isTrue: (id: string) => boolean;
  readonly #workspace: Workspace;
  readonly #choice: LintChoice;
  readonly #added: CacheContent = emptyCache();
  readonly #hits = new Map<Target, Entry>();
  readonly #setups = new Map<ConfigSet, string>();
  readonly #codeTests = new Map<ConfigSet, (code: string) => boolean>();

  constructor(location: string | undefined, workspace: Workspace, choice: LintChoice) {
    this.file = cacheFileAt(location, workspace.cwd);
    this.#workspace = workspace;
    this.#choice = choice;
    this.ownHash = hash(JSON.stringify(workspace.distribution.fingerprint()));
    this.stored = readCache(this.file);
    this.isTrue = factChecker(this.stored.facts, workspace.createStore().host);
  }

  /** Keeps the results that rest only on the links of edited files, where those links are as they were. */
  async compareLinks(targets: readonly Target[]): Promise<void> {
    const store = this.#workspace.createStore();
    const configSets = new Set(targets.map(({ configs }) => configs));
    const same = await factsWithSameLinks(this.stored.facts, this.isTrue, configSets, store);
    if (same.length > 0) this.isTrue = factChecker(this.stored.facts, store.host, same);
  }

  find(target: Target): Outcome | undefined {
    // Hashed now even without an entry: by the end of the run a rule may have changed the config's values.
    const setup = this.#setupOf(target);
    const entry = this.stored.entries.get(this.keyOf(target));
    if (entry?.setup !== setup || !this.#hasSameCode(entry, target.configs)) return undefined;
    const outcome = this.outcomeOf(entry, target.filePath, target.language.manifest);
    if (outcome) this.#hits.set(target, entry);
    return outcome;
  }

  /** What this run has found in the cache for a file, or has added. */
  entryOf(target: Target): Entry | undefined {
    return this.#hits.get(target) ?? this.#added.entries.get(this.keyOf(target));
  }

  /** None if the file, or something that its result read through the project, has changed. */
  outcomeOf(entry: Entry, filePath: string, manifest: Parameters<typeof decode>[1]): Outcome | undefined {
    const bytes = this.#needsFixing(entry.messages) ? undefined : readOrNothing(filePath);
    if (!bytes || hash(bytes) !== entry.content || !entry.facts.every(this.isTrue)) return undefined;

    const { cwd } = this.#workspace;
    const { language, messages = [], suppressedMessages = [], notices = [] } = entry;
    const result = { ...resultWith(filePath, language, reworded(messages, cwd, localised)), suppressedMessages };
    if (entry.isGenerated) result.isGenerated = true;
    const source = messages.length > 0 ? decode(bytes, manifest)?.text : undefined;
    return {
      result: source === undefined ? result : { ...result, source },
      notices: notices.map((text) => localised(text, cwd)),
    };
  }

  add(target: Target, { result, notices, basis }: Outcome): void {
    for (const [id, fact] of basis?.newFacts ?? []) this.#added.facts.set(id, fact);
    const { language, messages, suppressedMessages, output } = result;
    if (!basis || output !== undefined || this.#needsFixing(messages) || messages.some(({ crashed }) => crashed))
      return;

    const { cwd } = this.#workspace;
    const entry: Entry = { content: basis.content, setup: this.#setupOf(target), facts: basis.ids, language };
    if (basis.code && this.#workspace.configs.inputsOf(target.configs).observed.length > 0) entry.code = basis.code;
    if (messages.length > 0) entry.messages = reworded(messages, cwd, portable);
    if (suppressedMessages.length > 0) entry.suppressedMessages = suppressedMessages;
    if (result.isGenerated) entry.isGenerated = true;
    if (notices.length > 0) entry.notices = notices.map((text) => portable(text, cwd));
    this.#added.entries.set(this.keyOf(target), entry);
  }

  addRun(key: string, facts: Facts, record: RunRecord): void {
    for (const [id, fact] of facts) this.#added.facts.set(id, fact);
    this.#added.runs.set(key, record);
  }

  /** Adds to what is on disk now, which another run may have written, and drops only files that are gone. */
  save(): void {
    if (this.#added.entries.size + this.#added.runs.size === 0) return;
    const current = readCache(this.file);
    const exists = (key: string): boolean => fs.existsSync(path.resolve(this.#workspace.cwd, key.split("\0")[0]!));
    writeCache(this.file, {
      entries: new Map([...[...current.entries].filter(([key]) => exists(key)), ...this.#added.entries]),
      facts: new Map([...current.facts, ...this.#added.facts]),
      runs: new Map([...[...current.runs].filter(([key]) => !this.#added.runs.has(key)), ...this.#added.runs]),
    });
  }

  /** All that the code read then is unchanged, and loading the config now has read nothing else, as a new module. */
  #hasSameCode({ code = "" }: Entry, configs: ConfigSet): boolean {
    const { observed, readBefore } = this.#workspace.configs.inputsOf(configs);
    if (observed.length === 0) return true;
    if (!this.#codeTests.has(configs)) {
      const readNow = observed.slice(readBefore).map((each) => withId(observedFact(each, this.#workspace.cwd))[0]);
      this.#codeTests.set(configs, holdsAll(readNow, this.stored.facts));
    }
    return this.#codeTests.get(configs)!(code) && this.isTrue(code);
  }

  #needsFixing(messages: readonly LintMessage[] = []): boolean {
    return !!this.#choice.fix && messages.some(({ fix }) => fix);
  }

  keyOf({ filePath, selection }: Target): string {
    return relativePath(this.#workspace.cwd, filePath) + (selection ? `\0${[...selection].join()}` : "");
  }

  #setupOf({ configs, language }: Target): string {
    let setup = this.#setups.get(configs);
    if (setup === undefined) {
      const { cwd } = this.#workspace;
      const { values } = this.#workspace.configs.inputsOf(configs);
      const parts = [this.ownHash, values, relativePath(cwd, configs.root), this.#choice.maxFileSize];
      this.#setups.set(configs, (setup = hashValue(parts, cwd)));
    }
    return `${setup} ${language.name}`;
  }
}

function reworded(messages: LintMessage[], cwd: string, reword: typeof portable): LintMessage[] {
  return messages.map((message) => ({ ...message, message: reword(message.message, cwd) }));
}

function readOrNothing(filePath: string): Buffer | undefined {
  try {
    return fs.readFileSync(filePath);
  } catch {
    return undefined;
  }
}
