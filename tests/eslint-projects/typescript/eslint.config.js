import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(globalIgnores(["**/*.gen.ts", "!src/routes.gen.ts"]), {
  files: ["src/**/*.ts"],
  extends: [js.configs.recommended, tseslint.configs.recommendedTypeChecked, tseslint.configs.stylistic],
  languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  rules: { eqeqeq: "error", "@typescript-eslint/consistent-type-imports": "error", "@typescript-eslint/no-shadow": "warn" },
});
