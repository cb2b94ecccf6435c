import type { LintResult, RuleMeta } from "@polyglint/core";

/** The second argument of a formatter: ESLint's, so that its formatters work. */
export interface FormatContext {
  cwd: string;
  /** Of the rules that have a message in the results. */
  rulesMeta: Record<string, RuleMeta>;
  /** What ends a line, by the name of a language. Where it has none, CR and LF do. */
  lineBreaks: Map<string, RegExp | undefined>;
  /** Whether the output may have terminal colours. */
  color: boolean;
  /** The width of the terminal that the output goes to, if it goes to one. */
  columns?: number;
  maxWarningsExceeded?: { maxWarnings: number; foundWarnings: number };
}

export type Formatter = (results: LintResult[], context: FormatContext) => string | Promise<string>;
