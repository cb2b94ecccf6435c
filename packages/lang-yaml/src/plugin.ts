import type { Plugin } from "@polyglint/core";
import { ruleIndex } from "./rules/index.generated.js";

export const yamlPlugin = {
  meta: { name: "@polyglint/lang-yaml", isReplaceable: true },
  rules: ruleIndex,
  configs: { auto: [] },
} satisfies Plugin;
