import type { LanguageManifest } from "@polyglint/core";
import * as z from "zod/mini";

const jsonOptions = z.object({
  /** Reads a file that is not valid as `jsonc`, or leaves it alone as a template, if its text shows that it is one. */
  detectJsonDialect: z.optional(z.boolean()),
});

export type JsonOptions = z.output<typeof jsonOptions>;

/** Files whose readers accept comments, whatever their extension says. */
const COMMENTED_FILES = [
  "**/*.{jsonc,code-workspace,code-snippets}",
  "**/{tsconfig,jsconfig}*.json",
  "**/*.tsconfig.json",
  "**/{.vscode,.devcontainer,.zed}/*.json",
  "**/{devcontainer,.devcontainer,devcontainer-feature}.json",
  "**/{.eslintrc,.oxlintrc,.babelrc,babel.config,.markdownlint,cspell,.cspell,tslint}.json",
  "**/{turbo,nx,deno,rush,wrangler,typedoc,tsdoc,api-extractor,language-configuration}.json",
];

export const jsonManifest: LanguageManifest<JsonOptions> = {
  files: ["**/*.{json,webmanifest}"],
  options: jsonOptions,
  byteCost: 0.25,
  reads: "nothing",
  links: {
    mayHaveTargets: (text, filePath) => filePath.endsWith("package.json") || text.includes("$ref"),
    load: async () => (await import("./links/linker.js")).jsonLinker,
  },
};

export const jsoncManifest: LanguageManifest<JsonOptions> = {
  ...jsonManifest,
  files: COMMENTED_FILES,
  commentSyntax: [{ open: "//" }],
};

export const json5Manifest: LanguageManifest<JsonOptions> = {
  ...jsoncManifest,
  files: ["**/*.json5"],
  optIn: true,
  editorIds: { json5: ".json5" },
};
