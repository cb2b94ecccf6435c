import type { LazyRule } from "@polyglint/core";
import { jsPlugin } from "@polyglint/lang-js/plugin";
import type { EslintAdapter } from "../adapter.js";

/** Ours follow ESLint 10. In version 9 these take other options, or mean something else by them. */
const OTHER_IN_NINE = new Set(["func-names", "radix"]);

/** These differ in their defaults alone, which is no reason to load ESLint. */
const DEFAULTS_IN_NINE: Record<string, unknown[]> = {
  "no-shadow-restricted-names": [{ reportGlobalThis: false }],
};

/** Our core rules, as the given major version of ESLint has them. */
export function coreRulesFor(major: number, adapter: EslintAdapter): Record<string, LazyRule> {
  function asInThatVersion(id: string, ours: LazyRule): LazyRule {
    if (major >= 10) return ours;
    if (major < 9 || OTHER_IN_NINE.has(id)) {
      return { ...ours, load: async () => ({ default: adapter.originalOf(id) ?? (await ours.load()).default }) };
    }
    return Object.hasOwn(DEFAULTS_IN_NINE, id) ? withDefaults(ours, DEFAULTS_IN_NINE[id]!) : ours;
  }

  const ours = Object.entries(jsPlugin.rules as Record<string, LazyRule>);
  const rules = Object.fromEntries(ours.map(([id, rule]) => [id, asInThatVersion(id, rule)]));
  // It needs nothing but a tree, so it runs in language plugins without an installed ESLint too.
  return {
    ...rules,
    "no-restricted-syntax": { ...rules["no-restricted-syntax"]!, languages: adapter.eslintLanguages },
  };
}

function withDefaults(lazy: LazyRule, defaultOptions: unknown[]): LazyRule {
  return {
    ...lazy,
    async load() {
      const rule = (await lazy.load()).default;
      return { default: { ...rule, meta: { ...rule.meta, defaultOptions } } };
    },
  };
}
