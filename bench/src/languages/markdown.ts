import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { copyInput } from "../inputs.js";
import type { Rules, Setup } from "../setups.js";
import { biome, eslint, polyglint, type Tool } from "../tools.js";

const PEER = pathToFileURL(createRequire(import.meta.filename).resolve("@eslint/markdown")).href;

const markdown = {
  title: "Markdown, manuals",
  /** The rules that the peer recommends. Polyglint has all of them, under the same names. */
  async setup(): Promise<Setup> {
    const [{ rules }]: [{ rules: Rules }] = (await import(PEER)).default.configs.recommended;
    return {
      files: ["**/*.md"],
      rules: Object.fromEntries(Object.entries(rules).map(([id, entry]) => [id.replace("markdown/", ""), entry])),
      polyglint: { prefix: "markdown/" },
      eslint: {
        prefix: "markdown/",
        peer: PEER,
        block: '{ plugins: { markdown: peer }, language: "markdown/gfm" }',
        languageOptions: { frontmatter: "yaml" },
      },
    };
  },
  stage(sources: string): void {
    copyInput("fastify", /^(?:docs\/.*|[^/]*)\.md$/, sources);
    copyInput("npm", /^docs\/.*\.md$/, sources);
  },
  tools: (setup: Setup): Tool[] => [polyglint(setup), eslint(setup), biome()],
};

export const markdownWorkloads = { markdown };
