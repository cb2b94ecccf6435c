import {
  findTargets,
  kindOf,
  type Linted,
  lintFile,
  mistakeOutcome,
  noticesOf,
  type Outcome,
  type Run,
  runOf,
  type Search,
} from "@polyglint/host";
import { interestIn, LiveWorkspace, type Notify, type Service, touchedBy } from "@polyglint/host/live";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { applyBaseline } from "../command-line/baseline.js";
import type { Flags } from "../command-line/flags.js";
import { choiceOf, saveFixes } from "../command-line/lint.js";
import { report, wantsSummary } from "../command-line/report.js";
import { tell } from "../command-line/stderr.js";
import { workspaceOptions } from "../command-line/workspace-options.js";
import { distribution } from "../distribution.js";
import { loadFormatter } from "../formats/index.js";
import { plural } from "../formats/terminal.js";

const CLEAR_SCREEN = "\x1B[2J\x1B[H";

/** The runs of `--watch`. Each lints what a change has touched, and reports on all files. */
export class Rounds implements Service {
  readonly #patterns: string[];
  readonly #flags: Flags;
  readonly #notify: Notify;
  readonly #workspace: LiveWorkspace;
  readonly #linted = new Map<string, Omit<Linted, "bytes">>();
  #search: Search | undefined;
  #reported: Run | undefined;

  constructor(patterns: string[], flags: Flags, notify: Notify) {
    this.#patterns = patterns.length > 0 ? patterns : ["."];
    this.#flags = flags;
    this.#notify = notify;
    this.#workspace = new LiveWorkspace(workspaceOptions(flags, process.cwd()), distribution, notify);
  }

  filesChanged(paths: string[]): void {
    const isRewritten = (file: string): boolean => this.#linted.has(file) && kindOf(file) === "file";
    if (!paths.every(isRewritten)) this.#search = undefined;
    const isTouched = touchedBy(paths);
    for (const file of this.#linted.keys()) if (isTouched(file)) this.#linted.delete(file);
    this.#workspace.diskChanged(paths);
  }

  /** Prints nothing if the change was to no file that matters, unless a failure is the last thing on the screen. */
  async next(followsFailure: boolean): Promise<void> {
    const workspace = this.#workspace;
    const search = (this.#search ??= await this.#find());
    const choice = await choiceOf(this.#flags, workspace);
    const outcomes: Outcome[] = [];
    let hasEdit = false;
    for (const target of search.targets) {
      let linted = this.#linted.get(target.filePath);
      hasEdit ||= !linted;
      // What a mistake rests on, such as a missing schema, is not recorded.
      if (!linted || linted.outcome.mistake || !workspace.isCurrent(linted)) {
        const { outcome, dependencies = new Set() } = await lintFile(target, workspace.store, choice).catch(
          (error: unknown): Linted => ({
            outcome: mistakeOutcome(error, target.filePath, search.vitalConfigs, workspace),
          }),
        );
        this.#linted.set(target.filePath, (linted = { outcome, dependencies }));
      }
      outcomes.push(linted.outcome);
    }
    const run = runOf(outcomes, search, workspace);
    const { outcomes: before, brokenConfigs } = this.#reported ?? {};
    const isSame = isDeepStrictEqual([run.outcomes, run.brokenConfigs], [before, brokenConfigs]);
    if (hasEdit || followsFailure || !isSame) await this.#report(run, search.notices);
  }

  async #find(): Promise<Search> {
    const { cwd } = this.#workspace;
    if (!this.#reported) for (const pattern of this.#patterns) this.#notify({ watch: interestIn(pattern, cwd) });
    const search = await findTargets(this.#patterns, this.#workspace, {
      survivesNestedConfigs: true,
      listsUnchecked: wantsSummary(this.#flags),
    });
    // Linting our own report would call for the next one.
    const output = this.#flags.outputFile && path.resolve(cwd, this.#flags.outputFile);
    return { ...search, targets: search.targets.filter(({ filePath }) => filePath !== output) };
  }

  async #report(run: Run, notices: readonly string[]): Promise<void> {
    const { outcomes, ...rest } = run;
    const flags = this.#flags;
    // Some may be from a round that failed before it could save their fixes.
    const known = new Set(this.#reported?.outcomes);
    const fresh = outcomes.filter((outcome) => !known.has(outcome));
    const format = await loadFormatter(flags.format);
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    [...notices, ...noticesOf(outcomes)].forEach(tell);
    if (flags.fix) await saveFixes(fresh, this.#workspace);

    // Copies, because reporting takes the times off a result.
    const copies = outcomes.map(({ result }) => ({ ...result }));
    const results = await applyBaseline(copies, flags, this.#workspace);
    await report({ ...rest, results }, format, flags, this.#workspace);
    this.#reported = run;
    tell(`Linted ${fresh.length} of ${plural(outcomes.length, "file")}. Watching for changes.`);
  }
}
