import type { Config, ConfigBlock, Plugin } from "@polyglint/core";
import { cssPlugin } from "@polyglint/lang-css/plugin";
import { graphqlPlugin } from "@polyglint/lang-graphql/plugin";
import { htmlPlugin } from "@polyglint/lang-html/plugin";
import { jsPlugin, tsPlugin } from "@polyglint/lang-js/plugin";
import { jsonPlugin } from "@polyglint/lang-json/plugin";
import { markdownPlugin } from "@polyglint/lang-markdown/plugin";
import { yamlPlugin } from "@polyglint/lang-yaml/plugin";
import { importPlugin, projectPlugin } from "@polyglint/project-rules/plugin";

export const PRIMARY_PLUGIN = "js";

export const builtInPlugins: Readonly<Record<string, Plugin>> = {
  js: jsPlugin,
  ts: tsPlugin,
  graphql: graphqlPlugin,
  html: htmlPlugin,
  json: jsonPlugin,
  css: cssPlugin,
  markdown: markdownPlugin,
  yaml: yamlPlugin,
  import: importPlugin,
  project: projectPlugin,
};

/** Configs rely on this list: a language that is added later must not join it. */
const recommended: Config = {
  extends: [...["js", "ts", "graphql", "html", "json"].map((name) => `${name}/recommended`), "js/environments"],
};

export const AUTO_OPTIONS: ConfigBlock["linterOptions"] = { skipGenerated: true, sharesDirectives: true };

/** What runs where there is no config. Each plugin's part finds out what the repository needs. */
const auto: Config = {
  extends: Object.keys(builtInPlugins).map((name) => `${name}/auto`),
  linterOptions: AUTO_OPTIONS,
};

export const builtInPresets: ReadonlyMap<string, Config> = new Map<string, Config>([
  ["recommended", recommended],
  ["auto", auto],
]);
