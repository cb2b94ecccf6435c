import type { LintMessage, LintResult } from "@polyglint/core";
import { countMessages, fatalMessage } from "@polyglint/core/engine";
import type { Basis } from "../cache/facts.js";

export interface ConfigMistake {
  /** The config file. */
  file: string;
  cause: string;
}

/** What linting one file gives. It is plain data, so it can cross threads. */
export interface Outcome {
  result: LintResult;
  /** For stderr. */
  notices: string[];
  /** The text that `result.output` was made from. */
  original?: string;
  /** For the cache. */
  basis?: Basis;
  /** What kept the file from being linted. The result is then empty. */
  mistake?: ConfigMistake;
}

export function resultWith(filePath: string, language: string, messages: LintMessage[]): LintResult {
  return { filePath, language, messages, suppressedMessages: [], ...countMessages(messages), usedDeprecatedRules: [] };
}

/** The result with only some of its messages. */
export function keepMessages(result: LintResult, messages: LintMessage[]): LintResult {
  return { ...result, messages, ...countMessages(messages) };
}

/** The outcome of a file that could not be linted, through no fault of its text. */
export function crashOutcome(filePath: string, language: string, text: string): Outcome {
  return { result: resultWith(filePath, language, [{ ...fatalMessage(text, language), crashed: true }]), notices: [] };
}
