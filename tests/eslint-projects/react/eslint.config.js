import js from "@eslint/js";
import a11y from "eslint-plugin-jsx-a11y";
import hooks from "eslint-plugin-react-hooks";
import globals from "globals";

export default [
  js.configs.recommended,
  hooks.configs.flat.recommended,
  a11y.flatConfigs.strict,
  {
    files: [["src/**", "**/*.jsx"]],
    languageOptions: { globals: globals.browser },
    settings: { "jsx-a11y": { components: { Picture: "img" } } },
  },
];
