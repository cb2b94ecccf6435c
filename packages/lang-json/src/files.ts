export const JSON_FILES = ["**/*.{json,webmanifest}"];

/** Files whose readers accept comments, whatever their extension says. */
export const COMMENTED_FILES = [
  "**/*.{jsonc,code-workspace,code-snippets}",
  "**/{tsconfig,jsconfig}*.json",
  "**/*.tsconfig.json",
  "**/{.vscode,.devcontainer,.zed}/*.json",
  "**/{devcontainer,.devcontainer,devcontainer-feature}.json",
  "**/{.eslintrc,.oxlintrc,.babelrc,babel.config,.markdownlint,cspell,.cspell,tslint}.json",
  "**/{turbo,nx,deno,rush,wrangler,typedoc,tsdoc,api-extractor,language-configuration}.json",
];
