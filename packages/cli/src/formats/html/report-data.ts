import type { LintResult, RuleMeta } from "@polyglint/core";
import { Excerpts } from "../excerpts.js";
import type { FormatContext } from "../formatter.js";
import { displayPath, documentationUrl, ruleName, severityName } from "../names.js";
import type { Row } from "../row.js";
import { printable, printableCode } from "../terminal.js";
import type { ProblemData, ReportData, RuleData } from "./data.js";

export function reportData(all: readonly LintResult[], context: FormatContext): ReportData {
  const results = all.filter(({ isGenerated, messages }) => !isGenerated || messages.length > 0);
  const { cwd, rulesMeta } = context;
  const ruleIds = [...new Set(results.flatMap(({ messages }) => messages.map(ruleName)))];
  const ruleIndexes = new Map(ruleIds.map((id, index) => [id, index]));
  const problems = results.flatMap((result, file) => {
    const excerpts = Excerpts.of(result, context);
    return result.messages.map((message): ProblemData => ({
      file,
      rule: ruleIndexes.get(ruleName(message))!,
      language: printable(message.language ?? result.language ?? "unknown"),
      severity: severityName(message),
      line: message.line,
      column: message.column,
      message: printable(message.message),
      isFixable: message.fix !== undefined,
      rows: excerpts?.around(message).map(printableRow) ?? [],
      proposals: (excerpts?.proposals(message) ?? []).map(({ title, rows, omitted }) => ({
        title: printable(title),
        rows: rows.map((row) => ({ ...printableRow(row), change: row.change })),
        omitted,
      })),
    }));
  });
  return {
    files: results.map(({ filePath }) => printable(displayPath(filePath, cwd))),
    rules: ruleIds.map((id) => ruleData(id, rulesMeta[id])),
    problems,
  };
}

function ruleData(id: string, meta: RuleMeta | undefined): RuleData {
  const { description = "", why = "" } = meta?.docs ?? {};
  return { id: printable(id), description, why, url: documentationUrl(meta) };
}

function printableRow({ line, before, marked, after }: Row): Row {
  const row = { line, before: printableCode(before), after: printableCode(after) };
  return marked === undefined ? row : { ...row, marked: printableCode(marked) };
}
