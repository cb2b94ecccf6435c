import type { Dependency } from "@polyglint/core/engine";
import type { Tracer } from "../config/distribution.js";
import { mistakeOutcome } from "./broken-configs.js";
import { type Linted, lintFile } from "./lint-target.js";
import type { RunChoice } from "./options.js";
import type { Outcome } from "./outcome.js";
import type { Target } from "./targets.js";
import type { Workspace } from "./workspace.js";

export type FileLinter = (target: Target) => Promise<Outcome>;

/** What one thread lints its files with. They share one project, so a schema is read once. */
export async function createFileLinter(workspace: Workspace, choice: RunChoice): Promise<FileLinter> {
  const store = workspace.createStore();
  const writer = choice.recordsBasis ? new (await import("../cache/facts.js")).FactWriter(workspace.cwd) : undefined;
  let configs: Target["configs"] | undefined;
  let trace: Tracer | undefined;

  async function withUnseenTraced(dependencies: Iterable<Dependency>, target: Target): Promise<Dependency[]> {
    const traced: Dependency[] = [];
    for (const dependency of dependencies) {
      const unseen = dependency.kind === "unknown" && dependency.unseen;
      if (unseen) trace ??= await workspace.distribution.peer.createTracer(store);
      traced.push(...(unseen ? await trace!(unseen, target.filePath, target.configs) : [dependency]));
    }
    return traced;
  }

  return async (target) => {
    if (target.configs !== configs) store.moveOn();
    configs = target.configs;
    const { outcome, bytes, dependencies } = await lintFile(target, store, choice).catch((error: unknown): Linted => ({
      outcome: mistakeOutcome(error, target.filePath, choice.vitalConfigs, workspace),
    }));
    if (!writer || !bytes || !dependencies) return outcome;
    return { ...outcome, basis: writer.basisOf(bytes, await withUnseenTraced(dependencies, target)) };
  };
}

/** Lints on this thread. The outcomes are in the order of the targets. */
export async function lintTargets(
  targets: readonly Target[],
  workspace: Workspace,
  choice: RunChoice,
): Promise<Outcome[]> {
  const lint = await createFileLinter(workspace, choice);
  const outcomes = new Array<Outcome>(targets.length);
  for (const index of workOrder(targets)) outcomes[index] = await lint(targets[index]!);
  return outcomes;
}

/** The targets' indices, config by config, so that what one package read can be dropped before the next. */
export function workOrder(
  targets: readonly Target[],
  compareWithin: (a: number, b: number) => number = () => 0,
): number[] {
  const groups = new Map<Target["configs"], number>();
  for (const { configs } of targets) if (!groups.has(configs)) groups.set(configs, groups.size);
  const groupOf = targets.map(({ configs }) => groups.get(configs)!);
  return [...targets.keys()].sort((a, b) => groupOf[a]! - groupOf[b]! || compareWithin(a, b));
}
