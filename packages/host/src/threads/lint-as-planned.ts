import os from "node:os";
import { createFileLinter, type FileLinter, workOrder } from "../run/file-linter.js";
import type { RunChoice } from "../run/options.js";
import type { Outcome } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import { workersThatFit } from "./address-space.js";
import { hasSample, workersForPace } from "./pace.js";
import { type Concurrency, costOf, needsTypes, planThreads, shareOut, type ThreadPlan } from "./plan.js";

/** Lints on as many threads as pay off. The outcomes are in the order of the targets. */
export async function lintAsPlanned(
  targets: readonly Target[],
  workspace: Workspace,
  choice: RunChoice,
  concurrency: Concurrency,
  onProgress: (finished: number) => void,
): Promise<Outcome[]> {
  const onThreads = async (some: readonly Target[], plan: ThreadPlan, lint?: FileLinter): Promise<Outcome[]> => {
    const progress = (finished: number): void => onProgress(finished + targets.length - some.length);
    return (await import("./pool.js")).lintOnThreads(some, workspace, choice, plan, progress, lint);
  };
  const plan = planThreads(targets, concurrency);
  if (plan) return onThreads(targets, plan);

  const lint = await createFileLinter(workspace, choice);
  const order = workOrder(targets);
  const outcomes = new Array<Outcome>(targets.length);
  const timer = concurrency === "auto" ? new PaceTimer(order.map((index) => targets[index]!)) : undefined;
  for (const [done, index] of order.entries()) {
    outcomes[index] = await lint(targets[index]!);
    onProgress(done + 1);
    const workers = timer?.workersAfter(done) ?? 0;
    if (workers === 0) continue;
    const indices = order.slice(done + 1);
    const rest = indices.map((at) => targets[at]!);
    const more = await onThreads(rest, { workers, includesMain: true, ...shareOut(rest) }, lint);
    indices.forEach((at, place) => (outcomes[at] = more[place]!));
    break;
  }
  return outcomes;
}

/** Times the files of the main thread, and asks for a verdict after each stretch that is long enough. */
class PaceTimer {
  readonly #targets: readonly Target[];
  readonly #setupMs = millisecondsSinceStart();
  #last = this.#setupMs;
  #slowestMs = 0;
  #stretch = { first: 0, start: this.#setupMs, slowestMs: 0 };
  #costs: number[] | undefined;
  #isPinned: boolean[] | undefined;

  constructor(targets: readonly Target[]) {
    this.#targets = targets;
  }

  workersAfter(done: number): number {
    const [stretch, now] = [this.#stretch, millisecondsSinceStart()];
    stretch.slowestMs = Math.max(stretch.slowestMs, now - this.#last);
    this.#last = now;
    // A file that sets a record may have paid for all, so it is no part of the sample.
    const oneOffMs = stretch.slowestMs > this.#slowestMs ? stretch.slowestMs : 0;
    const sampleMs = now - stretch.start - oneOffMs;
    if (!hasSample({ sampleMs })) return 0;
    this.#slowestMs = Math.max(this.#slowestMs, oneOffMs);
    this.#stretch = { first: done + 1, start: now, slowestMs: 0 };

    const costs = (this.#costs ??= this.#targets.map(costOf));
    const isPinned = (this.#isPinned ??= this.#targets.map(needsTypes));
    const forOthers = costs.filter((_, index) => index > done && !isPinned[index]);
    const sum = (some: number[]): number => some.reduce((a, b) => a + b, 0);
    const measured = {
      startMs: this.#setupMs + this.#slowestMs,
      sampleMs,
      sampleCost: sum(costs.slice(stretch.first, done + 1)),
      remainingCost: sum(forOthers),
      memory: process.memoryUsage.rss(),
    };
    const machine = { cores: os.availableParallelism(), freeMemory: process.availableMemory?.() ?? os.freemem() };
    return Math.min(workersForPace(measured, machine), workersThatFit(), forOthers.length);
  }
}

/** Loading `performance` would be a hundredth of a short run. */
function millisecondsSinceStart(): number {
  return process.uptime() * 1000;
}
