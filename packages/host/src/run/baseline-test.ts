import type { LintMessage } from "@polyglint/core";

/** Errors by rule. */
export type RuleCounts = Map<string, number>;

/** Warnings and syntax errors are never in a baseline. */
export function countErrors(messages: readonly LintMessage[]): RuleCounts {
  const counts: RuleCounts = new Map();
  for (const { ruleId } of messages.filter(isCounted)) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  return counts;
}

/** Tells which of a file's messages a baseline hides: all errors of a rule, until there are more than it allows. */
export function baselineTest(
  messages: readonly LintMessage[],
  allowed: RuleCounts | undefined,
): (message: LintMessage) => boolean {
  if (!allowed) return () => false;
  const counts = countErrors(messages);
  return (message) => isCounted(message) && counts.get(message.ruleId)! <= (allowed.get(message.ruleId) ?? 0);
}

function isCounted(message: LintMessage): message is LintMessage & { ruleId: string } {
  return message.severity === 2 && message.ruleId !== null;
}
