/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, Plugin } from "@polyglint/core";
import { htmlFiles, htmlOptions } from "./options.js";
import { ruleIndex } from "./rules/index.generated.js";

function preset(name: string, includes: (rule: (typeof ruleIndex)[string]) => boolean): ConfigBlock {
  const names = Object.keys(ruleIndex).filter((rule) => includes(ruleIndex[rule]!));
  return { name: `html/${name}`, rules: Object.fromEntries(names.map((rule) => [`html/${rule}`, "error"])) };
}

export const htmlPlugin: Plugin = {
  meta: { name: "@polyglint/lang-html" },
  languages: {
    html: {
      files: htmlFiles,
      options: htmlOptions,
      embeds: true,
      load: async () => (await import("./language.js")).html,
    },
  },
  rules: ruleIndex,
  configs: {
    recommended: preset("recommended", (rule) => rule.recommended),
    a11y: preset("a11y", (rule) => rule.subject === "accessibility"),
  },
};
