import type { Fix } from "./fix.js";
import type { Position } from "./positions.js";
import type { Stats } from "./stats.js";

export interface Suggestion {
  desc: string;
  messageId?: string;
  data?: Readonly<Record<string, unknown>>;
  fix: Fix;
}

/** Lines and columns count from 1. */
export interface LintMessage {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  messageId?: string;
  /** The language of the text at fault, which in a region is not the file's. */
  language: string;
  /** The text could not be linted. */
  fatal?: true;
  /** With `fatal`: the fault is a rule's, a parser's or the machine's, not the text's. The run exits with 2. */
  crashed?: true;
  /** With `crashed`: where the exception came from. */
  stack?: string | undefined;
  fix?: Fix;
  suggestions?: Suggestion[];
}

export interface SuppressedMessage extends LintMessage {
  suppressions: { kind: string; justification: string }[];
}

export interface Findings {
  messages: LintMessage[];
  suppressedMessages: SuppressedMessage[];
}

/** What one pass over a text finds. */
export interface Verdict extends Findings {
  /** The language's name in results. */
  label: string;
  /** How many texts did not parse: the unit's own, or its regions'. Some of those get no message. */
  syntaxErrors: number;
  isGenerated?: true;
}

export interface Counts {
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
}

export interface LintResult extends Findings, Counts {
  filePath: string;
  language: string;
  /** The fixed text, if a fix changed it. */
  output?: string;
  /** The text, if it has problems and no fix changed it. */
  source?: string;
  usedDeprecatedRules: { ruleId: string; replacedBy: string[] }[];
  /** The file was not linted, because of `skipGenerated`. */
  isGenerated?: true;
  /** With `--stats`. */
  stats?: Stats;
}

export function countMessages(messages: readonly LintMessage[]): Counts {
  const counts = { errorCount: 0, fatalErrorCount: 0, warningCount: 0, fixableErrorCount: 0, fixableWarningCount: 0 };
  for (const { severity, fatal, fix } of messages) {
    counts[severity === 2 ? "errorCount" : "warningCount"]++;
    if (fatal && severity === 2) counts.fatalErrorCount++;
    if (fix) counts[severity === 2 ? "fixableErrorCount" : "fixableWarningCount"]++;
  }
  return counts;
}

export function placeOf(
  start: Position,
  end?: Position | null,
): Pick<LintMessage, "line" | "column" | "endLine" | "endColumn"> {
  const { line } = start;
  const column = start.column + 1;
  return end ? { line, column, endLine: end.line, endColumn: end.column + 1 } : { line, column };
}
