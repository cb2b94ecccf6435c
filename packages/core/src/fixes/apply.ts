import type { Fix } from "../contracts/fix.js";
import type { LintMessage } from "../contracts/result.js";
import { compareFixes } from "./fixer.js";

const BOM = "\uFEFF";

export type FixableMessage = LintMessage & { fix: Fix };

/**
 * Applies the fixes in order, and leaves out each that overlaps or touches an earlier one. Offsets do not count the
 * byte-order mark: offset -1 stands for it.
 */
export function applyFixes<T extends { fix: Fix }>(
  source: string,
  problems: readonly T[],
): { output: string; applied: T[] } {
  let bom = source.startsWith(BOM) ? BOM : "";
  const text = source.slice(bom.length);
  const applied: T[] = [];
  let output = "";
  let position = -Infinity;

  for (const problem of problems.toSorted((a, b) => compareFixes(a.fix, b.fix))) {
    const [start, end] = problem.fix.range;
    if (start <= position || start > end) continue;
    if ((start < 0 && end >= 0) || (start === 0 && problem.fix.text.startsWith(BOM))) bom = "";
    output += text.slice(Math.max(position, 0), Math.max(start, 0)) + problem.fix.text;
    position = end;
    applied.push(problem);
  }
  return { output: bom + output + text.slice(Math.max(position, 0)), applied };
}
