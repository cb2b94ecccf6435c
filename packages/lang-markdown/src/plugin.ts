import type { Plugin } from "@polyglint/core";
import { ruleIndex } from "./rules/index.generated.js";

export const markdownPlugin = {
  meta: { name: "@polyglint/lang-markdown", isReplaceable: true },
  rules: ruleIndex,
  configs: { auto: [] },
} satisfies Plugin;
