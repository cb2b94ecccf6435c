import js from "@eslint/js";
import markdown from "@eslint/markdown";
import { defineConfig } from "eslint/config";

export default defineConfig([
  {
    basePath: "prose",
    files: ["**/*.md"],
    plugins: { markdown },
    extends: ["markdown/recommended"],
    language: "markdown/gfm",
    languageOptions: { frontmatter: "yaml" },
    rules: { "markdown/no-bare-urls": "error", "markdown/no-html": ["warn", { allowed: ["kbd"] }] },
  },
  { basePath: "samples", extends: [markdown.configs.processor] },
  { files: ["**/*.md/*.js"], extends: [js.configs.recommended], rules: { "no-var": "error", "prefer-const": "error" } },
]);
