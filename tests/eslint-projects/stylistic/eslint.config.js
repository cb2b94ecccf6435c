import stylistic from "@stylistic/eslint-plugin";
import tseslint from "typescript-eslint";

export default [
  { ignores: ["eslint.config.js"] },
  { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } },
  stylistic.configs.recommended,
  { rules: { "@stylistic/max-len": ["warn", 80], "@stylistic/no-extra-parens": "error" } },
];
