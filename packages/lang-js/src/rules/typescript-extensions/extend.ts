import type { Rule, RuleMeta } from "@polyglint/core";

/**
 * A core rule under its `ts/` name, for configs that were written for typescript-eslint. The core rules know TypeScript
 * already. Where the options differ, a schema in `changes` turns them into those of the core rule.
 */
export function extend(rule: Rule, changes: RuleMeta = {}): Rule {
  const docs = { ...rule.meta?.docs, ...changes.docs, recommended: false };
  return { ...rule, meta: { ...rule.meta, ...changes, docs } };
}
