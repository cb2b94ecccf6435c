import type { Task } from "../config/loading.js";
import type { LintMessage, Verdict } from "../contracts/result.js";
import { applyFixes, type FixableMessage } from "./apply.js";

const MAX_PASSES = 10;

/** Picks the problems to fix among all that a pass has found. */
export type FixFilter = (messages: readonly LintMessage[]) => readonly LintMessage[];

interface Version {
  output: string;
  verdict: Verdict;
  /** How many passes of fixes led to it. */
  fixPasses: number;
}

/**
 * Fixes until nothing is left to fix, and gives the last text with its verdict. A pass that breaks the text is thrown
 * away, and fixing goes on without the rule at fault. Fixes that lead back to an earlier text end it.
 */
export function* fixInPasses(
  text: string,
  check: (text: string) => Task<Verdict>,
  choose: FixFilter,
  warn: (problem: string) => void,
): Task<Version> {
  let current: Version = { output: text, verdict: yield* check(text), fixPasses: 0 };
  const history: (Version & { rules: (string | null)[] })[] = [];
  const banned = new Set<string | null>();
  const isBroken = ({ syntaxErrors }: Verdict): boolean => syntaxErrors > current.verdict.syntaxErrors;

  while (history.length < MAX_PASSES) {
    const fixable = choose(current.verdict.messages).filter(
      (message): message is FixableMessage => !!message.fix && !banned.has(message.ruleId),
    );
    const { output, applied } = applyFixes(current.output, fixable);
    if (output === current.output) break;
    const rules = [...new Set(applied.map(({ ruleId }) => ruleId))];

    const repeated = history.findIndex((earlier) => earlier.output === output);
    if (repeated !== -1) {
      const circle = [...history.slice(repeated).flatMap((pass) => pass.rules), ...rules];
      warn(`the fixes of ${listRules(circle)} undo each other. Check that their options agree.`);
      return history[repeated]!;
    }

    const verdict = yield* check(output);
    if (verdict.messages.some(({ crashed }) => crashed)) return { output: text, verdict, fixPasses: 0 };
    if (!isBroken(verdict)) {
      history.push({ ...current, rules });
      current = { output, verdict, fixPasses: history.length };
      continue;
    }

    const fixedBy = (rule: string | null): string =>
      applyFixes(
        current.output,
        applied.filter(({ ruleId }) => ruleId === rule),
      ).output;
    const alone: (string | null)[] = [];
    for (const rule of rules.length > 1 ? rules : []) if (isBroken(yield* check(fixedBy(rule)))) alone.push(rule);
    const culprits = alone.length > 0 ? alone : rules;
    for (const rule of culprits) banned.add(rule);
    warn(`the fixes of ${listRules(culprits)} were not applied, because the text would no longer parse.`);
  }
  return current;
}

function listRules(rules: readonly (string | null)[]): string {
  return [...new Set(rules)].map((rule) => (rule === null ? "unused directives" : `"${rule}"`)).join(" and ");
}
