import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { copyInput } from "../inputs.js";
import type { Setup } from "../setups.js";
import { biome, eslint, polyglint, type Tool } from "../tools.js";

const require = createRequire(import.meta.filename);
const PEER = "@eslint/css";

/** Biome's rules that ask the same questions as those of the peer's preset. It has none that checks values. */
const BIOME_RULES = {
  a11y: { useGenericFontNames: "error" },
  complexity: { noImportantStyles: "error" },
  correctness: {
    noInvalidGridAreas: "error",
    noInvalidPositionAtImportRule: "error",
    noUnknownProperty: "error",
    noUnmatchableAnbSelector: "error",
  },
  suspicious: {
    noDuplicateAtImportRules: "error",
    noDuplicateSelectorsKeyframeBlock: "error",
    noEmptyBlock: "error",
    noUnknownAtRules: "error",
  },
};

function biomeWithSameRules(): Tool {
  const config = { files: { maxSize: 64 * 1024 * 1024 }, linter: { rules: { recommended: false, ...BIOME_RULES } } };
  const count = Object.values(BIOME_RULES).flatMap(Object.keys).length;
  return { ...biome(), name: `Biome (${count} of the rules)`, configs: { "biome.json": JSON.stringify(config) } };
}

export const css = {
  title: "CSS",
  setup: async (): Promise<Setup> => ({
    files: ["**/*.css"],
    rules: Object.fromEntries(
      Object.keys(require(PEER).default.configs.recommended.rules).map((id) => [id.slice("css/".length), "error"]),
    ),
    polyglint: { prefix: "css/" },
    eslint: {
      prefix: "css/",
      peer: pathToFileURL(require.resolve(PEER)).href,
      block: '{ plugins: { css: peer }, language: "css/css" }',
      // Its parser rejects some valid CSS.
      languageOptions: { tolerant: true },
    },
  }),
  /** One large file, and many small ones by other authors. */
  stage(sources: string): void {
    copyInput("admin-lte", /^dist\/css\/adminlte\.css$/, sources);
    copyInput("patternfly", /^(?:components|layouts|utilities)\/\w+\/[a-z][\w-]*\.css$/, sources);
  },
  tools: (setup: Setup): Tool[] => [polyglint(setup), eslint(setup), biomeWithSameRules()],
};
