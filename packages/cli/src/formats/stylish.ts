import type { LintMessage, LintResult } from "@polyglint/core";
import { countMessages } from "@polyglint/core/engine";
import type { FormatContext } from "./formatter.js";
import { displayPath, severityName } from "./names.js";
import { type Layout, lineForEach, widest } from "./stylish-layout.js";
import { type Paint, painter, plural, printable } from "./terminal.js";

export async function stylish(results: LintResult[], { cwd, color, columns }: FormatContext): Promise<string> {
  const withProblems = results.filter(({ messages }) => messages.length > 0);
  if (withProblems.length === 0) return "";
  const paint = painter(color);
  const layout = columns === undefined ? lineForEach : (await import("./stylish-fitted.js")).fittedTo(columns);
  const files = withProblems.map((result) => formatFile(result, cwd, layout, paint));
  return `\n${files.join("\n\n")}\n\n${summary(results, paint)}\n`;
}

function formatFile({ filePath, messages }: LintResult, cwd: string, layout: Layout, paint: Paint): string {
  const placeOf = ({ line, column }: LintMessage): string => `${line}:${column}`;
  const placeWidth = widest(messages.map((message) => placeOf(message).length));
  const levelWidth = widest(messages.map((message) => severityName(message).length));
  const entries = messages.map((message) => {
    const level = paint(message.severity === 2 ? "red" : "yellow", severityName(message).padEnd(levelWidth));
    const lead = `  ${paint("dim", placeOf(message).padEnd(placeWidth))}  ${level}  `;
    return { lead, text: printable(message.message), rule: printable(message.ruleId ?? "") };
  });
  const lines = layout(entries, 2 + placeWidth + 2 + levelWidth + 2, paint);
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
