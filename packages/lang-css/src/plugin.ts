import type { Plugin } from "@polyglint/core";
import { ruleIndex } from "./rules/index.generated.js";

export const cssPlugin = {
  meta: { name: "@polyglint/lang-css", isReplaceable: true },
  rules: ruleIndex,
  configs: { auto: [] },
} satisfies Plugin;
