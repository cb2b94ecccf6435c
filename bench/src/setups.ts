/** For each language, the rules that both Polyglint and ESLint have, and what each needs in its config to run them. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

export type Rules = Record<string, unknown>;

export interface Setup {
  files: string[];
  /** By their names without a prefix. */
  rules: Rules;
  polyglint: { prefix: string; languageOptions?: object };
  /** `block` is the source of a config block, in which `peer` is the default export of the module `peer`. */
  eslint: { prefix: string; peer?: string; block: string; languageOptions?: object };
}

const require = createRequire(import.meta.filename);

function urlOf(specifier: string): string {
  return pathToFileURL(require.resolve(specifier)).href;
}

/** The entries of a peer's preset that Polyglint has a rule for. */
async function sharedRules(language: string, preset: Rules): Promise<Rules> {
  const index = path.join(import.meta.dirname, `../../packages/lang-${language}/src/rules/index.generated.ts`);
  if (!fs.existsSync(index)) throw new Error(`Polyglint's ${language} rules are not indexed. Run "npm run bundle".`);
  const { ruleIndex }: { ruleIndex: object } = await import(index);
  const entries = Object.entries(preset).map(([id, entry]) => [id.slice(id.lastIndexOf("/") + 1), entry] as const);
  return Object.fromEntries(entries.filter(([name]) => Object.hasOwn(ruleIndex, name)));
}

export async function javascript(selection: "recommended" | "all"): Promise<Setup> {
  const { builtinRules }: { builtinRules: Map<string, object> } = require("eslint/use-at-your-own-risk");
  const preset: Rules =
    selection === "all"
      ? Object.fromEntries([...builtinRules.keys()].map((name) => [name, "error"]))
      : require("@eslint/js").configs.recommended.rules;
  const { browser, node } = require("globals");
  const languageOptions = { sourceType: "module", globals: { ...browser, ...node } };
  return {
    files: ["**/*.js"],
    rules: await sharedRules("js", preset),
    polyglint: { prefix: "", languageOptions },
    eslint: { prefix: "", block: "{}", languageOptions },
  };
}

export async function typescript(): Promise<Setup> {
  const setup = await javascript("recommended");
  const parser = { peer: urlOf("typescript-eslint"), block: "{ languageOptions: { parser: peer.parser } }" };
  return { ...setup, files: ["**/*.ts", "**/*.tsx"], eslint: { ...setup.eslint, ...parser } };
}

export async function html(): Promise<Setup> {
  const peer = "@html-eslint/eslint-plugin";
  return {
    files: ["**/*.html"],
    rules: await sharedRules("html", require(peer).configs["flat/recommended"].rules),
    polyglint: { prefix: "html/" },
    eslint: { prefix: "html/", peer: urlOf(peer), block: '{ plugins: { html: peer }, language: "html/html" }' },
  };
}

export async function graphql(schema: string, documents: string): Promise<Setup> {
  const peer = "@graphql-eslint/eslint-plugin";
  return {
    files: ["**/*.graphql"],
    rules: await sharedRules("graphql", require(peer).configs["flat/operations-recommended"].rules),
    polyglint: { prefix: "graphql/", languageOptions: { schema, documents: [documents] } },
    eslint: {
      prefix: "graphql/",
      peer: urlOf(peer),
      block: "{ plugins: { graphql: { rules: peer.rules } }, languageOptions: { parser: peer.parser } }",
      languageOptions: { parserOptions: { graphQLConfig: { schema, documents } } },
    },
  };
}

export async function json(): Promise<Setup> {
  const peer = "@eslint/json";
  return {
    files: ["**/*.json"],
    rules: await sharedRules("json", require(peer).default.configs.recommended.rules),
    polyglint: { prefix: "json/" },
    eslint: { prefix: "json/", peer: urlOf(peer), block: '{ plugins: { json: peer }, language: "json/json" }' },
  };
}
