import type { LintResult } from "@polyglint/core";
import { countMessages } from "@polyglint/core/engine";
import type { FormatContext } from "./formatter.js";
import { displayPath } from "./names.js";
import { type Paint, painter, plural, printable } from "./terminal.js";

/** One long message must not push every rule name of its file to the right. */
const WIDEST_ALIGNED_MESSAGE = 100;

export function stylish(results: LintResult[], { cwd, color }: FormatContext): string {
  const paint = painter(color);
  const files = results.filter(({ messages }) => messages.length > 0).map((result) => formatFile(result, cwd, paint));
  return files.length === 0 ? "" : `\n${files.join("\n\n")}\n\n${summary(results, paint)}\n`;
}

function formatFile({ filePath, messages }: LintResult, cwd: string, paint: Paint): string {
  const rows = messages.map(({ line, column, severity, message, ruleId }) => ({
    place: `${line}:${column}`,
    level: severity === 2 ? "error" : "warning",
    text: printable(message),
    rule: printable(ruleId ?? ""),
  }));
  const widthOf = (key: "place" | "level" | "text"): number =>
    rows.reduce((widest, row) => Math.max(widest, row[key].length), 0);
  const [placeWidth, levelWidth] = [widthOf("place"), widthOf("level")];
  const textWidth = Math.min(widthOf("text"), WIDEST_ALIGNED_MESSAGE);

  const lines = rows.map(({ place, level, text, rule }) => {
    const severity = paint(level === "error" ? "red" : "yellow", level.padEnd(levelWidth));
    return `  ${paint("dim", place.padEnd(placeWidth))}  ${severity}  ${text.padEnd(textWidth)}  ${paint("dim", rule)}`.trimEnd();
  });
  // GitHub Actions takes a line that starts with "::" as a command.
  const heading = printable(displayPath(filePath, cwd)).replace(/^(?=\s*::)/, "./");
  return `${paint("underline", heading)}\n${lines.join("\n")}`;
}

export function summary(results: readonly LintResult[], paint: Paint): string {
  const counts = countMessages(results.flatMap(({ messages }) => messages));
  const { errorCount: errors, warningCount: warnings } = counts;
  const fixable = counts.fixableErrorCount + counts.fixableWarningCount;
  const total = `✖ ${plural(errors + warnings, "problem")} (${plural(errors, "error")}, ${plural(warnings, "warning")})`;
  const hint = fixable > 0 ? `\n  --fix can mend ${fixable} of them.` : "";
  return paint("bold", paint(errors > 0 ? "red" : "yellow", total)) + hint;
}
