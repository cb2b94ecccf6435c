import type { Rule } from "@polyglint/core";
import { type Registry, unknownRule } from "@polyglint/core/engine";
import { UsageError } from "../errors/usage-error.js";

/** A rule with what only its plugin knows of it. */
export interface CatalogueEntry {
  id: string;
  rule: Rule;
  /** Where it runs, or `["*"]`. */
  languages: readonly string[];
  /** What its examples are written in, as a code block names it. */
  exampleSyntax: string;
}

export async function findRule(id: string, registry: Registry): Promise<CatalogueEntry> {
  const registered = registry.rule(id);
  if (!registered) throw new UsageError(unknownRule(id, registry));
  const { code, languages } = registered;
  const extension = registry.pluginOf(id)?.meta?.exampleExtension;
  const exampleSyntax = extension?.slice(1) ?? (languages[0] ?? "").replace(/^.*\/|\*/g, "");
  return { id, rule: await code.load(), languages, exampleSyntax };
}

/** Plugin by plugin, and by name within each. */
export function findRules(registry: Registry, languages?: readonly string[]): Promise<CatalogueEntry[]> {
  const chosen = languages?.flatMap((name) => registry.language(name) ?? []);
  const ids = registry.ruleIds().filter((id) => {
    const rule = registry.rule(id);
    return rule && (chosen?.some((language) => rule.runsIn(language)) ?? true);
  });
  const plugins = ["", ...registry.plugins.keys()];
  const rankOf = (id: string): number => plugins.findLastIndex((name) => id.startsWith(`${name}/`));
  ids.sort((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1));
  return Promise.all(ids.map((id) => findRule(id, registry)));
}

/** What sets a rule apart, in a word each. */
export function traitsOf({ meta }: Rule): string[] {
  const traits = {
    recommended: meta?.docs?.recommended,
    fix: meta?.fixable,
    suggestions: meta?.hasSuggestions,
    deprecated: meta?.deprecated,
  };
  return Object.entries(traits).flatMap(([trait, isSet]) => (isSet ? trait : []));
}
