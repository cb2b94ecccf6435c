import type { LintMessage } from "@polyglint/core";

/** Problems by rule. */
export type RuleCounts = Map<string, number>;

/** What a baseline hides in one file. */
export interface Allowance {
  counts: RuleCounts;
  /** With no config, a rule that gave errors when they were recorded may give warnings in a later release. */
  coversWarnings: boolean;
}

/** Only errors are recorded, and never syntax errors. */
export function countErrors(messages: readonly LintMessage[]): RuleCounts {
  return countByRule(messages.filter(({ severity }) => severity === 2));
}

/** The problems that count against a baseline. Warnings count only for a rule that gives no errors in the file. */
export function countedAmong(messages: readonly LintMessage[], coversWarnings: boolean): LintMessage[] {
  const errors = countErrors(messages);
  return messages.filter(
    ({ ruleId, severity }) => ruleId !== null && (severity === 2 || (coversWarnings && !errors.has(ruleId))),
  );
}

export function countByRule(messages: readonly LintMessage[]): RuleCounts {
  const counts: RuleCounts = new Map();
  for (const { ruleId } of messages) if (ruleId !== null) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  return counts;
}

/** The messages of a file that a baseline hides: all those of a rule, until there are more than it allows. */
export function hiddenAmong(messages: readonly LintMessage[], allowance: Allowance | undefined): Set<LintMessage> {
  if (!allowance) return new Set();
  const counted = countedAmong(messages, allowance.coversWarnings);
  const found = countByRule(counted);
  return new Set(counted.filter(({ ruleId }) => found.get(ruleId!)! <= (allowance.counts.get(ruleId!) ?? 0)));
}
