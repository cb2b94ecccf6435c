import css from "@eslint/css";
import { defineConfig } from "eslint/config";

export default defineConfig({
  files: ["**/*.css"],
  plugins: { css },
  language: "css/css",
  extends: ["css/recommended"],
  rules: { "css/prefer-logical-properties": "warn", "css/relative-font-units": "warn" },
});
