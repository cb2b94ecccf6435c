import type { LintMessage, LintResult } from "@polyglint/core";
import { comparePaths } from "@polyglint/host";
import { ruleName } from "../formats/names.js";
import { plural, printable } from "../formats/terminal.js";
import { wrap } from "../formats/wrap.js";

/** From this many problems on, a report no longer fits on a screen. */
const MANY_PROBLEMS = 20;
const MOST_RULES = 5;
const MOST_KINDS = 8;

export interface RunFacts {
  /** As they were reported. */
  results: readonly LintResult[];
  /** The files that the run came upon and did not lint, though they are not ignored. */
  unchecked: readonly string[];
  /** Missing where the results are not all of this run. */
  milliseconds?: number | undefined;
}

/** What a run did and did not do, in lines of at most `columns`. */
export async function summaryOf({ results, unchecked, milliseconds }: RunFacts, columns = Infinity): Promise<string> {
  const generated = results.filter(({ isGenerated }) => isGenerated).length;
  const checked = results.filter(
    ({ isGenerated, messages }) => !isGenerated && !messages.some(({ crashed }) => crashed),
  );
  const time = milliseconds === undefined ? "" : ` in ${duration(milliseconds)}`;
  // A stored report need not name its languages.
  const languages = listOf(checked.map(({ language }) => language ?? "unknown"));
  const kinds = unchecked.length === 0 ? "" : listOf((await import("./source-kinds.js")).sourceKindsOf(unchecked));
  const lines = [
    `Checked ${plural(checked.length, "file")}${time}${languages && `: ${languages}`}.`,
    generated > 0
      ? `Left alone: ${plural(generated, "file")} (generated, copied, test data, or a template without HTML).`
      : "",
    kinds && `Not checked: ${kinds}.`,
    ...aboutProblems(results.flatMap(({ messages }) => messages)),
  ];
  return lines.flatMap((line) => (line ? wrap(printable(line), columns) : [])).join("\n") + "\n";
}

function aboutProblems(messages: readonly LintMessage[]): string[] {
  if (messages.length < MANY_PROBLEMS) return [];
  const rules = tally(messages.map(ruleName)).slice(0, MOST_RULES);
  const width = String(rules[0]![1]).length + 2;
  // A baseline holds neither warnings nor syntax errors.
  const errors = messages.filter(({ severity, ruleId }) => severity === 2 && ruleId !== null).length;
  return [
    "Rules with the most problems:",
    ...rules.map(([name, count]) => `${String(count).padStart(width)}  ${name}`),
    errors > 0 ? `To baseline ${plural(errors, "error")}, so that only new ones fail, run with --suppress-all.` : "",
  ];
}

/** Such as "12 .py, 3 .less". */
function listOf(names: readonly string[]): string {
  const counts = tally(names);
  const rest = counts.slice(MOST_KINDS).reduce((sum, [, count]) => sum + count, 0);
  const listed = counts.slice(0, MOST_KINDS).map(([name, count]) => `${count} ${name}`);
  return listed.join(", ") + (rest > 0 ? ` and ${plural(rest, "other file")}` : "");
}

/** The most frequent comes first. */
function tally(names: readonly string[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || comparePaths(a[0], b[0]));
}

function duration(milliseconds: number): string {
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
