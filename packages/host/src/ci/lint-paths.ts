import fs from "node:fs";
import path from "node:path";
import { reasonOf } from "../files/read-text.js";
import { uninterrupted } from "../files/uninterrupted.js";
import { findTargets, type Run, runOf, type Search } from "../run/find-targets.js";
import type { LintChoice, RunChoice } from "../run/options.js";
import type { Outcome } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import { lintAsPlanned } from "../threads/lint-as-planned.js";
import type { Concurrency } from "../threads/plan.js";
import type { Shard } from "./shard.js";

export interface RunOptions {
  /** A git ref, or `true` for `HEAD`. */
  changed?: string | true | undefined;
  shard?: Shard | undefined;
  cache?: boolean | undefined;
  cacheLocation?: string | undefined;
  concurrency: Concurrency;
  /** List the files that are passed over. A run that `changed` or `shard` narrows down lists none. */
  listsUnchecked?: boolean | undefined;
  onNotice(message: string): void;
  /** Called before any file is linted, with the number of files that the cache does not have. */
  onStart(fileCount: number): Progress;
}

export interface Progress {
  update(finished: number): void;
  end(): void;
}

/** Finds the files, narrows them down as the options say, and lints those that the cache does not have. */
export async function lintPaths(
  patterns: string[],
  options: RunOptions,
  choice: LintChoice,
  workspace: Workspace,
): Promise<Run> {
  // Times are of this run, so they neither come from the cache nor go into it.
  if (options.cache && !choice.stats) return lintWithCache(patterns, options, choice, workspace);
  const search = await chooseTargets(patterns, options, workspace);
  const { targets, vitalConfigs } = search;
  return runOf(await lintWithProgress(targets, options, { ...choice, vitalConfigs }, workspace), search, workspace);
}

async function lintWithCache(
  patterns: string[],
  options: RunOptions,
  choice: LintChoice,
  workspace: Workspace,
): Promise<Run> {
  const { ResultCache, RunCache } = await import("../cache/index.js");
  const cache = new ResultCache(options.cacheLocation, workspace, choice);
  // Git and the sizes of all files choose these runs' files.
  const isNarrowed = options.changed !== undefined || options.shard !== undefined;
  const runs = isNarrowed
    ? undefined
    : new RunCache(cache, workspace, [patterns, options.listsUnchecked, choice.maxFileSize]);
  const replayed = runs?.replay();
  if (replayed) {
    const { notices, ...run } = replayed;
    for (const notice of notices) options.onNotice(notice);
    return run;
  }

  const find = (): Promise<Search> => chooseTargets(patterns, options, workspace);
  const search = await (runs?.watch(find) ?? find());
  const { targets, vitalConfigs } = search;
  await cache.compareLinks(targets);
  const outcomes = new Map(targets.map((target) => [target, cache.find(target)]));
  const missing = targets.filter((target) => !outcomes.get(target));
  const fresh = await lintWithProgress(missing, options, { ...choice, vitalConfigs, recordsBasis: true }, workspace);
  missing.forEach((target, index) => {
    outcomes.set(target, fresh[index]);
    cache.add(target, fresh[index]!);
  });
  runs?.add(search);
  try {
    await uninterrupted(() => cache.save());
  } catch (error) {
    options.onNotice(`The cache could not be saved: ${reasonOf(error)}.`);
  }
  return runOf([...outcomes.values()] as Outcome[], search, workspace);
}

async function chooseTargets(
  given: string[],
  { changed, shard, listsUnchecked, onNotice }: RunOptions,
  workspace: Workspace,
): Promise<Search> {
  const { cwd } = workspace;
  // In `lint --changed src`, the word after the flag is a path.
  const isPath =
    typeof changed === "string" &&
    fs.existsSync(path.resolve(cwd, changed)) &&
    (await import("./git.js")).commitOf(changed, cwd) === undefined;
  const patterns = isPath ? [changed, ...given] : given;
  const ref = changed === true || isPath ? "HEAD" : changed;

  const search = await findTargets(patterns.length > 0 ? patterns : ["."], workspace, {
    survivesNestedConfigs: true,
    listsUnchecked: listsUnchecked && ref === undefined && !shard,
  });
  for (const notice of search.notices) onNotice(notice);
  const targets =
    ref === undefined
      ? search.targets
      : await (await import("./changed.js")).takeChanged(search.targets, ref, workspace);
  return { ...search, targets: shard ? (await import("./shard.js")).takeShard(targets, shard) : targets };
}

async function lintWithProgress(
  targets: Target[],
  options: RunOptions,
  choice: RunChoice,
  workspace: Workspace,
): Promise<Outcome[]> {
  const progress = options.onStart(targets.length);
  try {
    return await lintAsPlanned(targets, workspace, choice, options.concurrency, progress.update);
  } finally {
    progress.end();
  }
}
