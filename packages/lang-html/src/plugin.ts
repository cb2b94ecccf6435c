/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, Plugin, RuleEntry } from "@polyglint/core";
import { htmlManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

const BOUND_ALT = [":alt", "v-bind:alt", "x-bind:alt", "[alt]", "[attr.alt]", "th:alt"];
/** Rules of other subjects that assistive technology depends on. */
const ALSO_A11Y = ["no-broken-references", "no-duplicate-id", "require-title"];

function preset(name: string, includes: (rule: string) => boolean): ConfigBlock {
  const entries = Object.keys(ruleIndex)
    .filter(includes)
    .map((rule): [string, RuleEntry] => [
      `html/${rule}`,
      rule === "require-img-alt" ? ["error", { substitute: BOUND_ALT }] : "error",
    ]);
  return { name: `html/${name}`, rules: Object.fromEntries(entries) };
}

export const htmlPlugin: Plugin = {
  meta: { name: "@polyglint/lang-html" },
  languages: {
    html: {
      ...htmlManifest,
      embeds: true,
      load: async () => (await import("./language.js")).html,
    },
  },
  rules: ruleIndex,
  detect: async (survey) => (await import("./detect.js")).detect(survey),
  configs: {
    auto: { name: "html/auto", extends: ["html/recommended"] },
    recommended: {
      ...preset("recommended", (rule) => ruleIndex[rule]!.recommended),
      languageOptions: { externalGlobals: true },
    },
    a11y: preset("a11y", (rule) => ruleIndex[rule]!.subject === "accessibility" || ALSO_A11Y.includes(rule)),
  },
};
