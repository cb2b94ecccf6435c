import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { copyInput, inputFolder } from "./inputs.js";
import { markdownWorkloads } from "./languages/markdown.js";
import { vueWorkload } from "./languages/vue.js";
import { css } from "./languages/css.js";
import { yamlWorkloads } from "./languages/yaml.js";
import { generateMonorepo } from "./monorepo.js";
import { generateOperations } from "./operations.js";
import { projectWorkloads } from "./project-rules.js";
import { graphql, html, javascript, json, typescript, type Setup } from "./setups.js";
import { bareNode, biome, eslint, oxlint, polyglint, SOURCES, type Tool } from "./tools.js";

export interface Workload {
  title: string;
  setup(): Promise<Setup>;
  /** Puts the files to lint into a folder. */
  stage(sources: string): void;
  /** Polyglint comes first. */
  tools(setup: Setup): Tool[];
  /** Whether each tool runs once before it is timed, to fill its cache. */
  isWarm?: boolean;
}

const OPERATION_COUNT = 1000;
const SCHEMA = "schema.graphql";

/** `--concurrency auto` starts no worker on a small machine, so a thread for each core is tried. */
function anyLanguageTools(setup: Setup): Tool[] {
  const threads = String(Math.max(os.availableParallelism(), 2));
  return [polyglint(setup), eslint(setup), eslint(setup, ["--concurrency", threads]), biome()];
}

function scriptTools(setup: Setup): Tool[] {
  return [...anyLanguageTools(setup), oxlint(setup)];
}

function stageTypeScript(sources: string): void {
  copyInput("tldraw", /^src\/.*\.tsx?$/, sources);
  copyInput("rxjs", /^src\/.*\.ts$/, sources);
}

function stageJavaScript(sources: string): void {
  copyInput("three", /^src\/.*\.js$/, sources);
}

function stageOperations(sources: string): void {
  const sdl = fs.readFileSync(path.join(inputFolder("github-schema"), SCHEMA), "utf8");
  fs.writeFileSync(path.join(sources, "..", SCHEMA), sdl);
  generateOperations(sdl, OPERATION_COUNT).forEach((text, index) => {
    fs.writeFileSync(path.join(sources, `screen-${index}.graphql`), text);
  });
}

/** Each package has its own config, and no peer lints all of its languages. */
function monorepo(fileCount: number): Workload {
  return {
    title: "Generated monorepo",
    setup: () => javascript("recommended"),
    stage: (sources) => generateMonorepo(sources, fileCount),
    tools: (setup) => [polyglint(setup)],
  };
}

export const workloads = new Map<string, Workload>(
  Object.entries({
    ts: { title: "TypeScript, recommended", setup: typescript, stage: stageTypeScript, tools: scriptTools },
    js: {
      title: "JavaScript, recommended",
      setup: () => javascript("recommended"),
      stage: stageJavaScript,
      tools: scriptTools,
    },
    "js-all": {
      title: "JavaScript, every shared rule",
      setup: () => javascript("all"),
      stage: stageJavaScript,
      tools: scriptTools,
    },
    html: {
      title: "HTML",
      setup: html,
      stage: (sources) => copyInput("admin-lte", /^(?:pages\/.*|[^/]*)\.html$/, sources),
      tools: anyLanguageTools,
    },
    graphql: {
      title: "GraphQL operations",
      setup: () => graphql(SCHEMA, `${SOURCES}/*.graphql`),
      stage: stageOperations,
      tools: anyLanguageTools,
    },
    json: {
      title: "JSON, map data",
      setup: json,
      stage: (sources) => copyInput("world-countries", /\.json$/, sources),
      tools: anyLanguageTools,
    },
    "json-fixtures": {
      title: "JSON, fixtures",
      setup: json,
      stage: (sources) => copyInput("govuk-frontend", /\.json$/, sources),
      tools: anyLanguageTools,
    },
    ...markdownWorkloads,
    ...yamlWorkloads,
    vue: vueWorkload,
    css,
    ...projectWorkloads,
    startup: {
      title: "One small file",
      setup: () => javascript("recommended"),
      stage: (sources) => copyInput("three", /^src\/core\/Layers\.js$/, sources),
      tools: (setup) => [polyglint(setup), bareNode, eslint(setup), biome(), oxlint(setup)],
    },
    cache: {
      title: "TypeScript, warm cache",
      setup: typescript,
      stage: stageTypeScript,
      tools: (setup) => [polyglint(setup, ["--cache"]), eslint(setup, ["--cache"]), biome(), oxlint(setup)],
      isWarm: true,
    },
    "monorepo-2k": monorepo(2000),
    "monorepo-20k": monorepo(20_000),
  } satisfies Record<string, Workload>),
);
