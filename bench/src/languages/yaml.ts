import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { copyInput, filesIn } from "../inputs.js";
import { json, type Rules, type Setup } from "../setups.js";
import { eslint, polyglint, type Tool } from "../tools.js";

const RULES = [
  "no-ambiguous-values",
  "no-duplicate-keys",
  "no-invalid-merges",
  "no-unknown-anchors",
  "no-unused-anchors",
];
/** eslint-plugin-yml has none of those rules. These ask the nearest questions, and its parser refuses repeated keys. */
const PEER_RULES = ["no-boolean-key", "no-trailing-zeros", "require-string-key"];

function asErrors(names: string[]): Rules {
  return Object.fromEntries(names.map((name) => [name, "error"]));
}

const yaml = {
  title: "YAML, OpenAPI descriptions",
  setup: async (): Promise<Setup> => ({
    files: ["**/*.yaml"],
    rules: asErrors(RULES),
    // ESLint leaves no template alone.
    polyglint: { prefix: "yaml/", languageOptions: { parseAllYaml: true } },
    eslint: {
      prefix: "yml/",
      peer: pathToFileURL(createRequire(import.meta.filename).resolve("eslint-plugin-yml")).href,
      block: '{ plugins: { yml: peer }, language: "yml/yaml" }',
    },
  }),
  stage: (sources: string): void => copyInput("oas-examples", /\.yaml$/, sources),
  tools: (setup: Setup): Tool[] => [
    polyglint(setup),
    { ...eslint({ ...setup, rules: asErrors(PEER_RULES) }), name: `ESLint (the ${PEER_RULES.length} nearest rules)` },
  ],
};

const json5 = {
  title: "JSON5, device descriptions",
  async setup(): Promise<Setup> {
    const setup = await json();
    const block = '{ plugins: { json: peer }, language: "json/json5" }';
    return { ...setup, files: ["**/*.json5"], eslint: { ...setup.eslint, block } };
  },
  /** Z-Wave JS reads these files as JSON5, though their extension is `.json`. */
  stage(sources: string): void {
    copyInput("zwave-config", /^config\/devices\/0x00.*\.json$/, sources);
    for (const file of filesIn(sources)) fs.renameSync(path.join(sources, file), path.join(sources, `${file}5`));
  },
  tools(setup: Setup): Tool[] {
    const tool = polyglint(setup);
    const turnOn = (config: string): string => config.replace("[", '[{ files: ["**/*.json5"], language: "json5" }, ');
    const configs = Object.entries(tool.configs ?? {}).map(([file, config]) => [file, turnOn(config)]);
    return [{ ...tool, configs: Object.fromEntries(configs) }, eslint(setup)];
  },
};

export const yamlWorkloads = { yaml, json5 };
