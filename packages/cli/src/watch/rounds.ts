import {
  findTargets,
  kindOf,
  type Linted,
  lintFile,
  noticesOf,
  type Outcome,
  type Search,
  withUnreadable,
} from "@polyglint/host";
import { interestIn, LiveWorkspace, type Notify, type Service, touchedBy } from "@polyglint/host/live";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { applyBaseline } from "../command-line/baseline.js";
import type { Flags } from "../command-line/flags.js";
import { choiceOf, saveFixes } from "../command-line/lint.js";
import { report } from "../command-line/report.js";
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
  #reported: Outcome[] | undefined;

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
    let outcomes: Outcome[] = [];
    let hasEdit = false;
    for (const target of search.targets) {
      let linted = this.#linted.get(target.filePath);
      hasEdit ||= !linted;
      if (!linted || !workspace.isCurrent(linted)) {
        const { outcome, dependencies = new Set() } = await lintFile(target, workspace.store, choice);
        this.#linted.set(target.filePath, (linted = { outcome, dependencies }));
      }
      outcomes.push(linted.outcome);
    }
    outcomes = withUnreadable(outcomes, search);
    if (hasEdit || followsFailure || !isDeepStrictEqual(outcomes, this.#reported)) {
      await this.#report(outcomes, search.notices);
    }
  }

  async #find(): Promise<Search> {
    const { cwd } = this.#workspace;
    if (!this.#reported) for (const pattern of this.#patterns) this.#notify({ watch: interestIn(pattern, cwd) });
    const search = await findTargets(this.#patterns, this.#workspace);
    // Linting our own report would call for the next one.
    const output = this.#flags.outputFile && path.resolve(cwd, this.#flags.outputFile);
    return { ...search, targets: search.targets.filter(({ filePath }) => filePath !== output) };
  }

  async #report(outcomes: Outcome[], notices: readonly string[]): Promise<void> {
    const flags = this.#flags;
    // Some may be from a round that failed before it could save their fixes.
    const known = new Set(this.#reported);
    const fresh = outcomes.filter((outcome) => !known.has(outcome));
    const format = await loadFormatter(flags.format);
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    [...notices, ...noticesOf(outcomes)].forEach(tell);
    if (flags.fix) await saveFixes(fresh, this.#workspace);

    // Copies, because reporting takes the times off a result.
    const results = outcomes.map(({ result }) => ({ ...result }));
    await report(await applyBaseline(results, flags, this.#workspace), format, flags, this.#workspace);
    this.#reported = outcomes;
    tell(`Linted ${fresh.length} of ${plural(outcomes.length, "file")}. Watching for changes.`);
  }
}
