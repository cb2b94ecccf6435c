/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, LazyLinker, Plugin } from "@polyglint/core";
import { yamlManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

function preset(name: string, severity: "error" | "warn"): ConfigBlock {
  const recommended = Object.keys(ruleIndex).filter((rule) => ruleIndex[rule]!.recommended);
  const rules = Object.fromEntries(recommended.map((rule) => [`yaml/${rule}`, severity]));
  return { name, languageOptions: { lenientYaml: true }, rules };
}

const links: LazyLinker = {
  mayHaveTargets: (text) => text.includes("$ref"),
  load: async () => (await import("./links/linker.js")).yamlLinker,
};

export const yamlPlugin = {
  meta: { name: "@polyglint/lang-yaml", isReplaceable: true },
  languages: {
    yaml: { ...yamlManifest, links, embeds: false, load: async () => (await import("./language.js")).yaml },
  },
  rules: ruleIndex,
  detect: (survey) => ({ use: survey.named(/(?<![.-]lock)\.ya?ml$/).length > 0 ? "data" : "none" }),
  configs: {
    auto: [
      preset("yaml/auto", "warn"),
      { name: "yaml/auto/warnings", files: yamlManifest.files, linterOptions: { onlyWarn: true } },
    ],
    recommended: preset("yaml/recommended", "error"),
  },
} satisfies Plugin;
