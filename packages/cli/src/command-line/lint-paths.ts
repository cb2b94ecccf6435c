import fs from "node:fs";
import path from "node:path";
import { reasonOf } from "../files/read-text.js";
import type { RunChoice } from "../run/file-linter.js";
import type { LintChoice } from "../run/lint-target.js";
import type { Outcome } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import { tuneForRun } from "../start/tuning.js";
import { planThreads } from "../threads/plan.js";
import type { Flags } from "./flags.js";
import { showProgress } from "./progress.js";
import { tell } from "./stderr.js";

/** Finds the files, narrows them down as the flags say, and lints those that the cache does not have. */
export async function lintPaths(
  patterns: string[],
  flags: Flags,
  choice: LintChoice,
  workspace: Workspace,
): Promise<Outcome[]> {
  const targets = await chooseTargets(patterns, flags, workspace);
  // Times are of this run, so they neither come from the cache nor go into it.
  if (!flags.cache || choice.stats) return lintTargets(targets, flags, choice, workspace);

  const cache = new (await import("../cache/result-cache.js")).ResultCache(flags.cacheLocation, workspace, choice);
  const outcomes = new Map(targets.map((target) => [target, cache.find(target)]));
  const missing = targets.filter((target) => !outcomes.get(target));
  const fresh = await lintTargets(missing, flags, { ...choice, recordsBasis: true }, workspace);
  missing.forEach((target, index) => {
    outcomes.set(target, fresh[index]);
    cache.add(target, fresh[index]!);
  });
  try {
    cache.save();
  } catch (error) {
    tell(`The cache could not be saved: ${reasonOf(error)}.`);
  }
  return [...outcomes.values()] as Outcome[];
}

async function chooseTargets(given: string[], { changed, shard }: Flags, workspace: Workspace): Promise<Target[]> {
  const { cwd } = workspace;
  // In `lint --changed src`, the word after the flag is a path.
  const isPath =
    typeof changed === "string" &&
    fs.existsSync(path.resolve(cwd, changed)) &&
    (await import("../ci/git.js")).commitOf(changed, cwd) === undefined;
  const patterns = isPath ? [changed, ...given] : given;
  const ref = changed === true || isPath ? "HEAD" : changed;

  const search = await workspace.findTargets(patterns.length > 0 ? patterns : ["."]);
  search.notices.forEach(tell);
  const targets =
    ref === undefined
      ? search.targets
      : await (await import("../ci/changed.js")).takeChanged(search.targets, ref, workspace);
  return shard ? (await import("../ci/shard.js")).takeShard(targets, shard) : targets;
}

async function lintTargets(
  targets: Target[],
  flags: Flags,
  choice: RunChoice,
  workspace: Workspace,
): Promise<Outcome[]> {
  tuneForRun(targets.length);
  const plan = planThreads(targets, flags.concurrency);
  const progress = showProgress(targets.length);
  try {
    if (!plan) return await workspace.lintTargets(targets, choice, progress.update);
    return await (await import("../threads/pool.js")).lintOnThreads(targets, workspace, choice, plan, progress.update);
  } finally {
    progress.end();
  }
}
