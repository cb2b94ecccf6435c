import type { LanguageManifest } from "@polyglint/core";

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

export const jsonManifest: LanguageManifest = { files: ["**/*.{json,webmanifest}"], byteCost: 0.25, reads: "nothing" };

export const jsoncManifest: LanguageManifest = {
  ...jsonManifest,
  files: COMMENTED_FILES,
  commentSyntax: [{ open: "//" }],
};
