import type { LintResult } from "@polyglint/core";
import { printable } from "./terminal.js";

const USUAL_LENGTH = 10;

/** How many rules `TIMING` asks for. `1` only turns it on, as in ESLint. */
export function timingLength(): number {
  const value = process.env.TIMING?.toLowerCase() ?? "";
  if (["", "0", "false"].includes(value)) return 0;
  if (value === "all") return Infinity;
  return /^\d+$/.test(value) && Number(value) > 1 ? Number(value) : USUAL_LENGTH;
}

/** Each rule's milliseconds, over all passes of the results. */
export function timeByRule(results: readonly LintResult[]): Map<string, number> {
  const times = new Map<string, number>();
  for (const { rules } of results.flatMap(({ stats }) => stats?.times.passes ?? [])) {
    for (const [id, { total }] of Object.entries(rules)) times.set(id, (times.get(id) ?? 0) + total);
  }
  return times;
}

/** The slowest rules, as a Markdown table. */
function timingTable(results: readonly LintResult[], length: number): string {
  const times = [...timeByRule(results)].sort((a, b) => b[1] - a[1]);
  const sum = times.reduce((total, [, time]) => total + time, 0) || 1;
  const rows = [
    ["Rule", "Time (ms)", "Relative"],
    ...times
      .slice(0, length)
      .map(([id, time]) => [printable(id), time.toFixed(3), `${((time / sum) * 100).toFixed(1)}%`]),
  ];
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column]!.length)));
  const [header, ...body] = rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!))).join(" | "),
  );
  const rule = `:${"-".repeat(widths[0]!)}|${"-".repeat(widths[1]! + 1)}:|${"-".repeat(widths[2]!)}:`;
  return `${[header, rule, ...body].join("\n")}\n`;
}

/** Prints what `TIMING` asks for, then completes the results' `stats`, or removes them if only it wanted them. */
export function settleStats(results: readonly LintResult[], isWanted: boolean): void {
  const length = timingLength();
  if (length > 0) process.stderr.write(timingTable(results, length));
  if (length > 0 && !isWanted) for (const result of results) delete result.stats;
  const started = results.flatMap(({ stats }) => stats ?? []).sort((a, b) => a.startedAt - b.startedAt);
  started.forEach((stats, index) => (stats.order = index + 1));
}
