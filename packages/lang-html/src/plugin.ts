/** The command line always imports this file, so it loads no parser and no rule. */
import type { ConfigBlock, LazyLanguage, Plugin, RuleEntry } from "@polyglint/core";
import { type Framework, FRAMEWORKS, manifestOf } from "./components/manifests.js";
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

const components: ConfigBlock[] = FRAMEWORKS.map((framework) => ({
  name: "html/components",
  files: manifestOf(framework).files,
  language: framework,
}));

function componentLanguage(framework: Framework): LazyLanguage {
  return {
    ...manifestOf(framework),
    embeds: true,
    load: async () => (await import("./components/languages.js")).componentLanguages[framework],
  };
}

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
  ...components.map((block) => ({ ...block, name: "html/auto/components", linterOptions: { onlyWarn: true } })),
  {
    // A mail client shows these inside a page of its own.
    name: "html/auto/mail",
    files: [
      "**/{mail,mails,email,emails,mailer,mailers,*_mailer,notification,notifications}/**",
      "**/layouts/{mailer,*_mailer}.*",
    ],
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
    ...Object.fromEntries(FRAMEWORKS.map((framework) => [framework, componentLanguage(framework)])),
  },
  rules: ruleIndex,
  detect: async (survey) => (await import("./detect.js")).detect(survey),
  configs: {
    auto,
    components,
    recommended: {
      ...preset("recommended", (rule) => ruleIndex[rule]!.recommended),
      languageOptions: { externalGlobals: true },
    },
    a11y: preset("a11y", (rule) => ruleIndex[rule]!.subject === "accessibility" || ALSO_A11Y.includes(rule)),
  },
};
