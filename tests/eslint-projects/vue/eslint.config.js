import js from "@eslint/js";
import vue from "eslint-plugin-vue";
import tseslint from "typescript-eslint";

export default [
  js.configs.recommended,
  ...vue.configs["flat/recommended"],
  { files: ["**/Typed*.vue"], languageOptions: { parserOptions: { parser: tseslint.parser } } },
  { rules: { eqeqeq: "error", "prefer-const": "error", "object-shorthand": "error", "vue/no-undef-properties": "error" } },
];
