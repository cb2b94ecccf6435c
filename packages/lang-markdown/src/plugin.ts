/** Every run imports this file, so it loads neither a parser nor a rule. */
import type { ConfigBlock, LazyLinker, Plugin } from "@polyglint/core";
import { WHOLE_PROGRAM_RULES } from "./fences/whole-program-rules.js";
import { MARKDOWN_FILES, markdownManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

const recommendedRules = Object.keys(ruleIndex).filter((name) => ruleIndex[name]!.recommended);

const recommended: ConfigBlock = {
  name: "markdown/recommended",
  languageOptions: { siteSyntax: true, skipDoubtfulMarkup: true },
  rules: Object.fromEntries(recommendedRules.map((name) => [`markdown/${name}`, "error"])),
};

const auto: ConfigBlock = {
  name: "markdown/auto",
  files: [MARKDOWN_FILES],
  extends: ["markdown/recommended"],
  linterOptions: { onlyWarn: true },
};

const code: ConfigBlock[] = [
  { name: "markdown/code", files: [MARKDOWN_FILES], language: "markdown", languageOptions: { fencedCode: true } },
  {
    name: "markdown/code/examples",
    files: [`${MARKDOWN_FILES}/*`],
    rules: Object.fromEntries(WHOLE_PROGRAM_RULES.map((id) => [id, "off"])),
  },
];

const links: LazyLinker = { load: async () => (await import("./links/linker.js")).markdownLinker };

export const markdownPlugin = {
  meta: { name: "@polyglint/lang-markdown", exampleExtension: ".md", isReplaceable: true },
  languages: {
    markdown: { ...markdownManifest, links, embeds: true, load: async () => (await import("./language.js")).markdown },
  },
  rules: ruleIndex,
  detect: (survey) => ({ use: survey.named(/\.(?:md|markdown)$/i).length > 0 ? "data" : "none" }),
  configs: { auto, recommended, code },
} satisfies Plugin;
