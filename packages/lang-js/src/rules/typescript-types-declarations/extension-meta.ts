import type { Rule, RuleMeta } from "@polyglint/core";

/** The `meta` of a core rule for its `ts/` version, which asks for types where there are any and runs without them too. */
export function extensionMeta(
  { meta = {} }: Rule,
  docs: RuleMeta["docs"],
): Omit<RuleMeta, "schema" | "defaultOptions"> {
  const { type, messages, fixable, hasSuggestions } = meta;
  const merged = { ...meta.docs, ...docs, recommended: false };
  return { type, messages, fixable, hasSuggestions, docs: merged, reads: "files", requiresTypes: true };
}
