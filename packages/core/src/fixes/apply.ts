import type { Fix } from "../contracts/fix.js";
import type { LintMessage } from "../contracts/result.js";
import { compareFixes, joinFixes } from "./fixer.js";

const BOM = "\uFEFF";
const MARK_OFFSET = -1;

export type FixableMessage = LintMessage & { fix: Fix };

/**
 * Applies the fixes in order, and leaves out each that overlaps or touches an earlier one. Offsets do not count the
 * byte-order mark: offset -1 stands for it.
 */
export function applyFixes<T extends { fix: Fix }>(
  source: string,
  problems: readonly T[],
): { output: string; applied: T[] } {
  const applied = withoutConflicts(problems);
  const fixes = applied.map(({ fix }) => fix);
  if (!source.startsWith(BOM)) return { output: edit(source, fixes), applied };

  const text = source.slice(BOM.length);
  const edited = edit(text, fixes);
  const hasNewMark = edited.startsWith(BOM) && !text.startsWith(BOM);
  return { output: hasNewMark || fixes.some(coversMark) ? edited : BOM + edited, applied };
}

function withoutConflicts<T extends { fix: Fix }>(problems: readonly T[]): T[] {
  const candidates = problems.filter(({ fix: { range } }) => range[0] <= range[1]);
  const chosen: T[] = [];
  for (const candidate of candidates.sort((a, b) => compareFixes(a.fix, b.fix))) {
    const last = chosen.at(-1);
    if (!last || last.fix.range[1] < candidate.fix.range[0]) chosen.push(candidate);
  }
  return chosen;
}

/** Fixes that do not conflict are one large fix, just as the edits of a single problem are. */
function edit(text: string, fixes: Fix[]): string {
  const joined = joinFixes(fixes, text);
  if (!joined) return text;
  const [start, end] = joined.range.map((offset) => Math.max(offset, 0));
  return text.slice(0, start) + joined.text + text.slice(end);
}

function coversMark({ range: [start, end] }: Fix): boolean {
  return start <= MARK_OFFSET && MARK_OFFSET < end;
}
