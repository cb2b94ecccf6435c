import type { LintMessage, LintResult } from "@polyglint/core";
import { Excerpts } from "./excerpts.js";
import type { FormatContext } from "./formatter.js";
import { displayPath, severityName } from "./names.js";
import { type Row, SIGNS } from "./row.js";
import { summary } from "./stylish.js";
import { type Paint, painter, plural, printable, printableCode } from "./terminal.js";
import { widthOf } from "./width.js";

export function codeframe(results: LintResult[], context: FormatContext): string {
  const { cwd, color } = context;
  const paint = painter(color);
  const frames = results.flatMap((result) => {
    const excerpts = Excerpts.of(result, context);
    const file = printable(displayPath(result.filePath, cwd));
    return result.messages.map((message) => frame(message, file, excerpts, paint));
  });
  return frames.length === 0 ? "" : `${frames.join("\n\n")}\n\n${summary(results, paint)}\n`;
}

function frame(message: LintMessage, file: string, excerpts: Excerpts | undefined, paint: Paint): string {
  const { line, column, ruleId, severity } = message;
  const tone = severity === 2 ? "red" : "yellow";
  const rule = ruleId === null ? "" : paint("dim", ` (${printable(ruleId)})`);
  const lines = [
    `${paint(tone, severityName(message))}: ${paint("bold", printable(message.message))}${rule}`,
    `  at ${file}:${line}:${column}`,
  ];
  if (!excerpts) return lines.join("\n");

  const rows = excerpts.around(message);
  const proposals = excerpts.proposals(message);
  const digits = String(Math.max(...[rows, ...proposals.map(({ rows }) => rows)].flat().map((row) => row.line))).length;
  const gutter = (label: number | "", sign = " "): string =>
    `${sign} ${paint("dim", `${String(label).padStart(digits)} |`)}`;
  for (const row of rows) {
    const [before, marked, after] = partsOf(row);
    lines.push(`${gutter(row.line)} ${before}${marked}${after}`.trimEnd());
    if (row.marked === undefined) continue;
    lines.push(`${gutter("")} ${" ".repeat(widthOf(before))}${paint(tone, "^".repeat(widthOf(marked) || 1))}`);
  }
  for (const { title, rows, omitted } of proposals) {
    lines.push(`  ${paint("bold", printable(title))}`);
    for (const row of rows) {
      const [before, marked, after] = partsOf(row);
      const color = row.change === "added" ? "green" : "red";
      const code = paint(color, before + paint("inverse", marked) + after);
      lines.push(gutter(row.line, paint(color, SIGNS[row.change])) + (code && ` ${code}`));
    }
    if (omitted > 0) lines.push(`${gutter("")} ${paint("dim", `… ${plural(omitted, "more changed line")}`)}`);
  }
  return lines.join("\n");
}

/** Each part is made printable along with those before it, since an unsafe sequence may span two. */
function partsOf({ before, marked = "", after }: Row): [string, string, string] {
  const [start, end] = [printableCode(before).length, printableCode(before + marked).length];
  const whole = printableCode(before + marked + after);
  return [whole.slice(0, start), whole.slice(start, end), whole.slice(end)];
}
