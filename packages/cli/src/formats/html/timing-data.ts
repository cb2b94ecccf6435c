import type { LintResult } from "@polyglint/core";
import { displayPath } from "../names.js";
import { printable } from "../terminal.js";
import { timeByRule } from "../timing.js";
import type { TimingData } from "./data.js";

/** `null` if no result has `stats`. */
export function timingData(results: readonly LintResult[], cwd: string): TimingData | null {
  const timed = results
    .flatMap((result) => (result.stats ? { result, ...result.stats } : []))
    .sort((a, b) => a.size - b.size);
  if (timed.length === 0) return null;

  const rules = new Map(
    [...timeByRule(results)]
      .sort((a, b) => b[1] - a[1])
      .map(([id, total]) => [id, { id: printable(id), total, byFile: timed.map(() => 0) }]),
  );
  timed.forEach(({ result }, index) => {
    for (const [id, time] of timeByRule([result])) rules.get(id)!.byFile[index] = rounded(time);
  });
  const passes = timed.flatMap(({ times }) => times.passes);
  return {
    files: timed.map(({ result, size, order = 0, times }) => ({
      path: printable(displayPath(result.filePath, cwd)),
      size,
      order,
      total: rounded(times.passes.reduce((sum, { total }) => sum + total, 0)),
    })),
    rules: [...rules.values()],
    parse: passes.reduce((sum, { parse }) => sum + parse.total, 0),
    fix: passes.reduce((sum, { fix }) => sum + fix.total, 0),
  };
}

/** To the microsecond: there is one of these for each rule in each file. */
function rounded(milliseconds: number): number {
  return Math.round(milliseconds * 1000) / 1000;
}
