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
  /** How many at the start of `order` need types. One thread takes them all, as each would open the project anew. */
  pinned: number;
}

/** What a file costs whatever its size, in bytes of source. */
export const COST_OF_A_FILE = 1000;
/** A thread loads and warms up the code anew, which pays off only from about this much source for each. */
const BYTES_FOR_A_THREAD = 6_000_000;

export function costOf({ filePath, language }: Target): number {
  return sizeOf(filePath) * (language.manifest.byteCost ?? 1) + COST_OF_A_FILE;
}

export function needsTypes({ filePath, configs, language }: Target): boolean {
  return configs.configFor(filePath).languagesWithTypes.includes(language.name);
}

/** Files that need types keep the order of their paths, because only the last few projects stay open. */
export function shareOut(
  targets: readonly Target[],
  costs = targets.map(costOf),
): Pick<ThreadPlan, "order" | "pinned"> {
  const isPinned = targets.map(needsTypes);
  const pinned = workOrder(targets).filter((index) => isPinned[index]);
  const free = workOrder(targets, (a, b) => costs[b]! - costs[a]!).filter((index) => !isPinned[index]);
  return { order: [...pinned, ...free], pinned: pinned.length };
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
  const threadsFor = (bytes: number[]): number => Math.floor(bytes.reduce((a, b) => a + b, 0) / BYTES_FOR_A_THREAD);
  if (concurrency === "auto" && threadsFor(costs) < 2) return undefined;

  const shares = shareOut(targets, costs);
  const free = shares.order.slice(shares.pinned).map((index) => costs[index]!);
  const forPinned = Math.min(shares.pinned, 1);
  if (concurrency !== "auto")
    return { workers: Math.min(concurrency, free.length + forPinned), includesMain: false, ...shares };
  const threads = Math.min(Math.min(threadsFor(free), free.length) + forPinned, os.availableParallelism());
  return threads > 1 ? { workers: threads - 1, includesMain: true, ...shares } : undefined;
}
