/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, Plugin, RuleEntry } from "@polyglint/core";
import { htmlManifest } from "./manifest.js";
import { ruleIndex } from "./rules/index.generated.js";
import { templateFiles } from "./templates/files.js";

const BOUND_ALT = [":alt", "v-bind:alt", "x-bind:alt", "[alt]", "[attr.alt]", "th:alt"];
/** Rules of other subjects that assistive technology depends on. */
const ALSO_A11Y = ["no-broken-references", "no-duplicate-id", "require-title"];

/** The recommended rules whose reports a page can live with, or which a script or a framework may prove wrong. */
const ADVICE = [
  "no-broken-references",
  "no-duplicate-in-head",
  "no-invalid-role",
  "no-misplaced-page-parts",
  "no-obsolete-tags",
  "no-unknown-elements",
  "require-doctype",
  "require-img-alt",
];

const auto: ConfigBlock[] = [
  {
    name: "html/auto",
    extends: ["html/recommended"],
    languageOptions: { templateSyntax: "auto" },
    rules: {
      "html/no-parse-errors": ["error", { pageOrder: false }],
      "html/require-lang": ["warn", { ignoreScriptPages: true }],
      "html/require-title": ["warn", { ignoreScriptPages: true }],
      ...Object.fromEntries(ADVICE.map((rule) => [`html/${rule}`, "warn" as const])),
    },
  },
  {
    name: "html/auto/templates",
    files: templateFiles,
    language: "html",
    linterOptions: { onlyWarn: true, skipGenerated: true },
  },
  {
    // A mail client shows these inside a page of its own.
    name: "html/auto/mail",
    files: ["**/{mail,mails,email,emails,mailer,mailers,*_mailer,notification,notifications}/**"],
    rules: { "html/require-doctype": "off", "html/require-title": "off" },
  },
];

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
    auto,
    recommended: {
      ...preset("recommended", (rule) => ruleIndex[rule]!.recommended),
      languageOptions: { externalGlobals: true },
    },
    a11y: preset("a11y", (rule) => ruleIndex[rule]!.subject === "accessibility" || ALSO_A11Y.includes(rule)),
  },
};
