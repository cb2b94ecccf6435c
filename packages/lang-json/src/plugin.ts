import type { Plugin } from "@polyglint/core";
import { jsoncManifest, jsonManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

/** npm names the root package `""`. */
const NPM_LOCK_FILES = ["**/{package-lock,.package-lock,npm-shrinkwrap}.json"];

const recommendedRules = Object.entries(ruleIndex)
  .filter(([, rule]) => rule.recommended)
  .map(([name]) => [`json/${name}`, "error"] as const);

export const jsonPlugin = {
  meta: { name: "@polyglint/lang-json" },
  languages: {
    json: { ...jsonManifest, embeds: false, load: async () => (await import("./language.js")).json },
    // The later language wins a file that both take.
    jsonc: { ...jsoncManifest, embeds: false, load: async () => (await import("./language.js")).jsonc },
  },
  rules: ruleIndex,
  detect: (survey) => ({ use: survey.named(/\.jsonc?$/).length > 0 ? "data" : "none" }),
  configs: {
    auto: { name: "json/auto", extends: ["json/recommended"] },
    recommended: [
      { name: "json/recommended", rules: Object.fromEntries(recommendedRules) },
      { name: "json/recommended/lock-files", files: NPM_LOCK_FILES, rules: { "json/no-empty-keys": "off" } },
    ],
  },
} satisfies Plugin;
