import type { ConfigBlock, Plugin, RuleEntry } from "@polyglint/core";
import { graphqlManifest } from "./manifest.js";
import { operationsPreset, relayPreset, schemaPreset } from "./presets.js";
import { ruleIndex } from "./rules/index.generated.js";

function preset(name: string, entries: Record<string, RuleEntry>): ConfigBlock {
  const rules = Object.entries(entries).map(([rule, entry]) => [`graphql/${rule}`, entry] as const);
  return { name: `graphql/${name}`, rules: Object.fromEntries(rules) };
}

const recommended = Object.keys(ruleIndex).filter((name) => ruleIndex[name]!.recommended);

/** Every run imports this file, so it loads neither the parser nor any rule. */
export const graphqlPlugin = {
  meta: { name: "@polyglint/lang-graphql" },
  languages: {
    graphql: { ...graphqlManifest, embeds: false, load: async () => (await import("./language.js")).graphql },
  },
  rules: ruleIndex,
  detect: async (survey) => (await import("./detect.js")).detect(survey),
  configs: {
    auto: { name: "graphql/auto", extends: ["graphql/recommended"], languageOptions: { detectSchema: true } },
    recommended: preset("recommended", Object.fromEntries(recommended.map((name) => [name, "error"]))),
    schema: preset("schema", schemaPreset),
    operations: preset("operations", operationsPreset),
    relay: preset("relay", relayPreset),
  },
} satisfies Plugin;
