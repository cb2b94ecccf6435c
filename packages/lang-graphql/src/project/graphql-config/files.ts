import type { Project } from "@polyglint/core";
import type * as Cosmiconfig from "cosmiconfig";
import { createRequire } from "node:module";
import path from "node:path";
import { parse as parseToml } from "smol-toml";

const EXTENSIONS = ["ts", "cts", "mts", "js", "cjs", "mjs", "json", "yaml", "yml", "toml"];

/** The names that graphql-config looks for in a folder, in its order. `.graphqlconfig` is from its version 2. */
export const CONFIG_NAMES = [
  ...EXTENSIONS.map((extension) => `graphql.config.${extension}`),
  ".graphqlrc",
  ...EXTENSIONS.map((extension) => `.graphqlrc.${extension}`),
  "package.json",
  ".graphqlconfig",
  ...["json", "yaml", "yml"].map((extension) => `.graphqlconfig.${extension}`),
];

/** `${NAME}` or `${NAME:fallback}`. The fallback may be a glob with braces of its own. */
const VARIABLE = /\$\{(\w+)(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;

/** The value of a config file, or nothing if the file is missing or holds no config. Throws if it cannot be parsed. */
export function readConfig(project: Project, file: string): unknown {
  const text = project.readFile(file);
  if (!text?.trim()) return undefined;
  if (path.basename(file) === "package.json") return packageKeyOf(text);

  const extension = path.extname(file);
  if (extension === ".toml") return parseToml(withVariables(project, text));
  const isYaml = ["", ".yaml", ".yml"].includes(extension);
  // A variable may stand for any piece of YAML, so it is replaced in the text, which need not parse before that.
  return isYaml && text.search(VARIABLE) !== -1
    ? parseYaml(file, withVariables(project, text))
    : project.loadConfigFile(file);
}

function packageKeyOf(text: string): unknown {
  if (!text.includes('"graphql"')) return undefined;
  try {
    const { graphql } = JSON.parse(text) as { graphql?: unknown };
    return typeof graphql === "object" ? graphql : undefined;
  } catch {
    // A broken package.json is for the JSON language to report.
    return undefined;
  }
}

/** A variable with no value and no fallback becomes `$NAME`, which parses, and which a notice about the path shows. */
function withVariables(project: Project, text: string): string {
  return text.replace(VARIABLE, (_, name: string, fallback: string | undefined) => {
    return project.env(name) || (fallback?.trim().replace(/^(["'])(.*)\1$/s, "$2") ?? `$${name}`);
  });
}

export function parseYaml(file: string, text: string): unknown {
  const { defaultLoadersSync } = createRequire(import.meta.url)("cosmiconfig") as typeof Cosmiconfig;
  return defaultLoadersSync[".yaml"](file, text);
}
