import type { Difference } from "./compare-problems.js";

/** Whether a difference is one that docs/differences-from-eslint.md explains. `code` starts at the problem. */
export function isFalseReport(_: Difference, _code: string): boolean {
  return false;
}
