/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, Plugin, RuleEntry } from "@polyglint/core";
import { cssManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

/** With these options a rule reports faults only. */
const LENIENT: Readonly<Record<string, object>> = {
  "no-duplicate-keyframe-selectors": { allowDistinctProperties: true },
  "no-invalid-properties": { allowUnknownVariables: true },
};

const recommendedRules = Object.keys(ruleIndex)
  .filter((name) => ruleIndex[name]!.recommended)
  .map((name): [string, RuleEntry] => [`css/${name}`, name in LENIENT ? ["error", LENIENT[name]] : "error"]);

const auto: ConfigBlock[] = [
  { name: "css/auto", extends: ["css/recommended"], languageOptions: { detectCssTemplates: true } },
  { name: "css/auto/warnings", files: ["**/*.css"], linterOptions: { onlyWarn: true } },
];

export const cssPlugin = {
  meta: { name: "@polyglint/lang-css", isReplaceable: true },
  languages: { css: { ...cssManifest, embeds: false, load: async () => (await import("./language.js")).css } },
  rules: ruleIndex,
  detect: async (survey) => (await import("./detection.js")).detect(survey),
  configs: {
    auto,
    recommended: {
      name: "css/recommended",
      languageOptions: { cssConventions: true },
      rules: Object.fromEntries(recommendedRules),
    },
  },
} satisfies Plugin;
