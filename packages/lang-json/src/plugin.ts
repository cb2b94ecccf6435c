import type { ConfigBlock, Plugin } from "@polyglint/core";
import { json5Manifest, jsoncManifest, jsonManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";

/** npm names the root package `""`. */
const NPM_LOCK_FILES = ["**/{package-lock,.package-lock,npm-shrinkwrap}.json"];

/** More files whose readers accept comments. In the manifest they would change what existing configs report. */
const MORE_COMMENTED_FILES = [
  "**/{.vscode,.vscode-*,.cursor,.windsurf,.trae,.kiro,.theia,.vim,.gemini,.devcontainer,.zed}/**/*.json",
  "**/{Code,Cursor,VSCodium}/User/**/*.json",
  "**/{vscode,zed}/{settings,keybindings,keymap,tasks,launch}.json",
  "**/{tsconfig,tsconfigs,typescript-config}/*.json",
  "**/*{-,_,.}{tsconfig,jsconfig}*.json",
  "**/_locales/*/messages.json",
  "**/*{color-theme,icon-theme,language-configuration,eslintrc}*.json",
  "**/{appsettings,appsettings.*,launchSettings,global,omnisharp,local.settings}.json",
  "**/{angular,project,dprint,.dprint,renovate,.renovaterc,knip,.knip,opencode,coc-settings}.json",
  "**/{pyrightconfig,.luarc,.swcrc,.mocharc,.jshintrc,.oxfmtrc,.markdownlint-cli2,cspell.config}.json",
  "**/{api-extractor,api-documenter}*.json",
  "**/{common/config/rush,config}/{rig,heft,rush-project,command-line,common-versions,pnpm-config,version-policies}.json",
];
/** Their tools give the empty key a meaning. */
const WITH_EMPTY_KEYS = [...NPM_LOCK_FILES, "**/*{.,-}lock.json", "**/{composer,installed}.json"];

const json5: ConfigBlock = { files: json5Manifest.files, language: "json5" };

const auto: ConfigBlock[] = [
  {
    name: "json/auto",
    extends: ["json/recommended"],
    languageOptions: { detectJsonDialect: true },
    rules: { "json/no-empty-keys": "warn", "json/no-unnormalized-keys": "warn", "json/no-unsafe-values": "warn" },
  },
  { name: "json/auto/comments", files: MORE_COMMENTED_FILES, ignores: ["**/package.json"], language: "jsonc" },
  { name: "json/auto/empty-keys", files: WITH_EMPTY_KEYS, rules: { "json/no-empty-keys": "off" } },
  { name: "json/auto/json5", ...json5, linterOptions: { onlyWarn: true } },
];

const recommendedRules = Object.entries(ruleIndex)
  .filter(([, rule]) => rule.recommended)
  .map(([name]) => [`json/${name}`, "error"] as const);

export const jsonPlugin: Plugin = {
  meta: { name: "@polyglint/lang-json" },
  languages: {
    json: { ...jsonManifest, embeds: false, load: async () => (await import("./language.js")).json },
    // The later language wins a file that both take.
    jsonc: { ...jsoncManifest, embeds: false, load: async () => (await import("./language.js")).jsonc },
    json5: { ...json5Manifest, embeds: false, load: async () => (await import("./language.js")).json5 },
  },
  rules: ruleIndex,
  detect: (survey) => ({ use: survey.named(/\.json[c5]?$/).length > 0 ? "data" : "none" }),
  configs: {
    auto,
    recommended: [
      { name: "json/recommended", rules: Object.fromEntries(recommendedRules) },
      { name: "json/recommended/lock-files", files: NPM_LOCK_FILES, rules: { "json/no-empty-keys": "off" } },
    ],
    json5: { name: "json/json5", ...json5, extends: ["json/recommended"] },
  },
};
