import type { LintMessage, LintResult } from "@polyglint/core";
import { countMessages } from "@polyglint/core/engine";
import type { Basis } from "../cache/facts.js";

/** What linting one file gives. It is plain data, so it can cross threads. */
export interface Outcome {
  result: LintResult;
  /** For stderr. */
  notices: string[];
  /** The text that `result.output` was made from. */
  original?: string;
  /** For the cache. */
  basis?: Basis;
}

/** Starts a notice that lists rules, with ", " between them. */
export const MISSING_RULES = "These ESLint rules did not run, because Polyglint lacks them: ";

/** What a run has to say on stderr: each notice once, and one list of the missing rules of all files. */
export function noticesOf(outcomes: readonly Outcome[]): string[] {
  const notices = [...new Set(outcomes.flatMap((outcome) => outcome.notices))];
  const lists = notices.filter((notice) => notice.startsWith(MISSING_RULES));
  if (lists.length === 0) return notices;
  const rules = new Set(lists.flatMap((list) => list.slice(MISSING_RULES.length).split(", ")));
  return [...notices.filter((notice) => !lists.includes(notice)), MISSING_RULES + [...rules].sort().join(", ")];
}

export function resultWith(filePath: string, language: string, messages: LintMessage[]): LintResult {
  return { filePath, language, messages, suppressedMessages: [], ...countMessages(messages), usedDeprecatedRules: [] };
}

/** The result with only some of its messages. */
export function keepMessages(result: LintResult, messages: LintMessage[]): LintResult {
  return { ...result, messages, ...countMessages(messages) };
}
