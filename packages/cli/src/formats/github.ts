import type { LintMessage, LintResult } from "@polyglint/core";
import type { FormatContext } from "./formatter.js";
import { checkoutRoot, displayPath, ruleName, severityName } from "./names.js";
import { printableLines } from "./terminal.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(results: LintResult[], { cwd }: FormatContext): string {
  const root = checkoutRoot(cwd);
  return results
    .flatMap(({ filePath, messages }) => messages.map((message) => command(message, displayPath(filePath, root))))
    .join("\n");
}

function command(message: LintMessage, file: string): string {
  const { line, column, endLine = line, endColumn } = message;
  // An annotation of several lines may not have columns.
  const columns = endLine === line && { col: column, endColumn };
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleName(message) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%\n:,]/g)}`);
  return `::${severityName(message)} ${properties.join(",")}::${escape(message.message, /[%\n]/g)}`;
}

function escape(text: string, special: RegExp): string {
  return printableLines(text).replace(special, encodeURIComponent);
}
