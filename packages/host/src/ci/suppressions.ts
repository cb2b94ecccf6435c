import type { LintResult } from "@polyglint/core";
import fs from "node:fs";
import path from "node:path";
import { type Allowance, countByRule, countedAmong, countErrors, hiddenAmong } from "../run/allowance.js";
import { keepMessages } from "../run/outcome.js";
import type { Workspace } from "../run/workspace.js";
import { SuppressionsFile } from "./suppressions-file.js";
import { suppressionsNames } from "./suppressions-folder.js";

/** A suppression that allows more errors than a run found. */
interface Surplus {
  file: SuppressionsFile;
  filePath: string;
  ruleId: string;
  found: number;
}

/** A baseline of known errors. Where both files have a count, the larger one holds. */
export class Suppressions {
  readonly #own: SuppressionsFile;
  readonly #peer: SuppressionsFile;
  readonly #workspace: Workspace;

  constructor(folder: string, workspace: Workspace) {
    const [own, peer] = suppressionsNames(workspace.distribution);
    this.#own = new SuppressionsFile(path.join(folder, own));
    this.#peer = new SuppressionsFile(path.join(folder, peer));
    this.#workspace = workspace;
  }

  /** What is stored for files and rules outside this run stays. */
  async suppressAll(results: readonly LintResult[]): Promise<void> {
    for (const result of results) {
      for (const [ruleId, count] of countErrors(result.messages)) this.#own.set(result.filePath, ruleId, count);
    }
    await this.#own.save();
  }

  async prune(results: readonly LintResult[]): Promise<void> {
    const surpluses = await this.surpluses(results);
    for (const { file, filePath, ruleId, found } of surpluses) file.set(filePath, ruleId, found);
    for (const file of [this.#own, this.#peer]) {
      const gone = [...file.counts.keys()].filter((filePath) => !fs.existsSync(filePath));
      for (const filePath of gone) file.remove(filePath);
      if (gone.length > 0 || surpluses.some((surplus) => surplus.file === file)) await file.save();
    }
  }

  /** Only where this run can tell: the file was linted and parsed, and the rule had its say or is no longer on. */
  async surpluses(results: readonly LintResult[]): Promise<Surplus[]> {
    const { configs, options } = this.#workspace;
    const surpluses: Surplus[] = [];
    for (const file of [this.#own, this.#peer]) {
      for (const result of results) {
        const { filePath } = result;
        const allowed = file.counts.get(filePath);
        if (!allowed || result.isGenerated || result.messages.some(({ fatal }) => fatal)) continue;
        const set = await configs.forFolder(path.dirname(filePath));
        const { rules, registry } = set.configFor(filePath);
        const selection = this.#workspace.languages.named(filePath, set)?.selection;
        const counts = countByRule(countedAmong(result.messages, this.#coversWarnings(filePath)));

        for (const [ruleId, count] of allowed) {
          const found = counts.get(ruleId) ?? 0;
          const rule = registry.rule(ruleId);
          const isOn = !!rule && !!rules.get(ruleId)?.severity;
          // The other linter may still use its file, with other rules.
          const isWholeRun = file === this.#own && !selection && !options.noLookup;
          const ran =
            isOn &&
            registry.languages.every((language) => !rule.runsIn(language) || (selection?.has(language.name) ?? true));
          if (found < count && (ran || isWholeRun)) surpluses.push({ file, filePath, ruleId, found });
        }
      }
    }
    return surpluses;
  }

  /** How many errors of each rule are hidden, by file. */
  get allowances(): Map<string, Allowance> {
    const files = [...this.#own.counts.keys(), ...this.#peer.counts.keys()];
    return new Map(files.map((filePath) => [filePath, this.#allowedIn(filePath)]));
  }

  #allowedIn(filePath: string): Allowance {
    const entries = [this.#own, this.#peer].flatMap((file) => [...(file.counts.get(filePath) ?? [])]);
    const counts = new Map(entries.sort((a, b) => a[1] - b[1]));
    return { counts, coversWarnings: counts.size > 0 && this.#coversWarnings(filePath) };
  }

  #coversWarnings(filePath: string): boolean {
    return this.#workspace.configs.fileFor(path.dirname(filePath)) === undefined;
  }

  apply(result: LintResult): LintResult {
    const hidden = hiddenAmong(result.messages, this.#allowedIn(result.filePath));
    if (hidden.size === 0) return result;
    const suppressed = [...hidden].map((message) => ({
      ...message,
      suppressions: [{ kind: "file", justification: "" }],
    }));
    const shown = result.messages.filter((message) => !hidden.has(message));
    return { ...keepMessages(result, shown), suppressedMessages: [...result.suppressedMessages, ...suppressed] };
  }
}
