/** The command line always loads this file, so it holds only what must be known before a JavaScript file turns up. */
import type { ConfigBlock, LazyLanguage, Plugin } from "@polyglint/core";
import globals from "globals";
import { DECLARATIONS_ONLY, FIXTURES, JS_AUTO_RULES, LEFT_TO_THE_COMPILER, TS_AUTO_RULES } from "./auto-rules.js";
import { globalsOf, PLACES } from "./environment/places.js";
import { jsManifest } from "./manifest.js";
import { TS_FILES } from "./options.js";
import { ruleIndex } from "./rules/index.generated.js";
import { strict, stylistic, typed } from "./ts-presets.js";

type RuleIndex = typeof ruleIndex;

const js: LazyLanguage = {
  ...jsManifest,
  embeds: true,
  load: async () => (await import("./language.js")).js,
};

const rules = Object.entries(ruleIndex);
const jsRules = Object.fromEntries(rules.filter(([id]) => !id.startsWith("ts/")));
const tsRules = Object.fromEntries(
  rules.filter(([id]) => id.startsWith("ts/")).map(([id, rule]) => [id.slice(3), rule]),
);

function recommendedOf(index: RuleIndex, prefix = ""): ConfigBlock["rules"] {
  const names = Object.keys(index).filter((name) => index[name]?.recommended);
  return Object.fromEntries(names.map((name) => [prefix + name, "error"]));
}

/** Without a config nothing says where code runs, so it may use the globals of any common place, or redeclare them. */
function environments(): ConfigBlock {
  const { amd, browser, node, jest, mocha, vitest, jasmine, qunit } = globals;
  return {
    name: "js/environments",
    languageOptions: { globals: { ...amd, ...jest, ...mocha, ...vitest, ...jasmine, ...qunit, ...node, ...browser } },
    rules: { "no-redeclare": ["error", { builtinGlobals: false }] },
  };
}

let environmentsBlock: ConfigBlock | undefined;

/** A preset for each place, for configs that cannot import `globals`. */
const places = Object.fromEntries(
  (["browser", "node", "jest", "mocha", "vitest", "jasmine", "qunit"] as const).map((name) => [
    name,
    {
      name: `js/${name}`,
      get languageOptions() {
        return { globals: globals[name] };
      },
    },
  ]),
);

/** Few configs name one of these, so its list is made on first use. */
const furtherPlaces = Object.fromEntries(
  PLACES.map((place) => [
    place,
    {
      name: `js/${place}`,
      get languageOptions() {
        return { globals: globalsOf(place) };
      },
    },
  ]),
);

const auto: ConfigBlock[] = [
  {
    name: "js/auto",
    extends: ["js/recommended", "js/environments"],
    languageOptions: { detectEnvironment: true },
    rules: JS_AUTO_RULES,
  },
  { name: "js/auto", files: [TS_FILES], rules: LEFT_TO_THE_COMPILER },
  { name: "js/auto", files: DECLARATIONS_ONLY, rules: { "no-unused-vars": "off" } },
  { name: "js/auto", files: FIXTURES, rules: { "no-undef": "off", "no-unused-vars": "off" } },
];

export const jsPlugin: Plugin = {
  meta: { name: "js" },
  languages: { js },
  rules: jsRules,
  detect: async (survey) => (await import("./detect.js")).detect(survey),
  configs: {
    recommended: { name: "js/recommended", rules: recommendedOf(jsRules) },
    auto,
    ...places,
    ...furtherPlaces,
    get environments() {
      return (environmentsBlock ??= environments());
    },
  },
};

export const tsPlugin: Plugin = {
  meta: { name: "ts", exampleExtension: ".ts" },
  rules: tsRules,
  detect: (survey) => ({ use: survey.named(/\.(?:[cm]?ts|tsx)$/).length > 0 ? "code" : "none" }),
  configs: {
    recommended: { name: "ts/recommended", files: [TS_FILES], rules: recommendedOf(tsRules, "ts/") },
    typed,
    strict,
    stylistic,
    auto: [
      { name: "ts/auto", files: [TS_FILES], extends: ["ts/recommended"], rules: TS_AUTO_RULES },
      // Such a file describes code that is elsewhere, in whatever way fits that code.
      {
        name: "ts/auto",
        files: DECLARATIONS_ONLY,
        rules: { "ts/no-unsafe-declaration-merging": "off", "ts/no-wrapper-object-types": "off" },
      },
    ],
  },
};
