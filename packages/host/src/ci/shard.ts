import { sizeOf } from "../files/read-text.js";
import type { Target } from "../run/targets.js";
import { COST_OF_A_FILE } from "../threads/plan.js";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** Deals the files out from the largest down, each to the lightest shard. Only sizes and the order of paths count. */
export function takeShard(targets: readonly Target[], { index, count }: Shard): Target[] {
  const bySize = targets.map((target) => ({ target, size: sizeOf(target.filePath) })).sort((a, b) => b.size - a.size);
  const loads = new Array<number>(Math.min(count, targets.length)).fill(0);
  const taken = new Set<Target>();
  for (const { target, size } of bySize) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest]! += size + COST_OF_A_FILE;
    if (lightest === index - 1) taken.add(target);
  }
  return targets.filter((target) => taken.has(target));
}
