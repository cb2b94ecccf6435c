import os from "node:os";
import { sizeOf } from "../files/read-text.js";
import { workOrder } from "../run/file-linter.js";
import type { Target } from "../run/targets.js";
import { workersThatFit } from "./address-space.js";

export type Concurrency = "auto" | "off" | number;

export interface ThreadPlan {
  workers: number;
  includesMain: boolean;
  /** Indices of the targets. A config's largest come first, so that no thread is left with a big file at the end. */
  order: number[];
}

/** What a file costs whatever its size, in bytes of source. */
export const COST_OF_A_FILE = 1000;
/** A thread loads and warms up the code anew, which pays off only from about this much source for each. */
const BYTES_FOR_A_THREAD = 6_000_000;

export function costOf({ filePath, language }: Target): number {
  return sizeOf(filePath) * (language.manifest.byteCost ?? 1) + COST_OF_A_FILE;
}

export function orderByCost(targets: readonly Target[], costs = targets.map(costOf)): number[] {
  return workOrder(targets, (a, b) => costs[b]! - costs[a]!);
}

/** `undefined` if the main thread should begin alone. */
export function planThreads(targets: readonly Target[], concurrency: Concurrency): ThreadPlan | undefined {
  const plan = wantedPlan(targets, concurrency);
  if (!plan) return undefined;
  const workers = Math.min(plan.workers, workersThatFit());
  return workers > 0 ? { ...plan, workers } : undefined;
}

function wantedPlan(targets: readonly Target[], concurrency: Concurrency): ThreadPlan | undefined {
  if (concurrency === "off" || targets.length === 0) return undefined;
  const costs = targets.map(costOf);
  const order = orderByCost(targets, costs);
  if (concurrency !== "auto") return { workers: Math.min(concurrency, targets.length), includesMain: false, order };

  const affordable = Math.floor(costs.reduce((sum, cost) => sum + cost) / BYTES_FOR_A_THREAD);
  const threads = Math.min(affordable, targets.length, os.availableParallelism());
  return threads > 1 ? { workers: threads - 1, includesMain: true, order } : undefined;
}
