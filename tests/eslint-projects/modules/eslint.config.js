import { importX } from "eslint-plugin-import-x";
import promise from "eslint-plugin-promise";
import regexp from "eslint-plugin-regexp";
import globals from "globals";

export default Promise.resolve([
  { ignores: ["eslint.config.js"] },
  importX.flatConfigs.recommended,
  promise.configs["flat/recommended"],
  regexp.configs.recommended,
  { languageOptions: { ecmaVersion: "latest", globals: globals.node } },
  {
    basePath: "src",
    rules: {
      "import-x/first": "error",
      "import-x/newline-after-import": "error",
      "import-x/no-cycle": "error",
      "import-x/no-deprecated": "warn",
      "import-x/order": ["error", { alphabetize: { order: "asc" } }],
      "promise/no-multiple-resolved": "error",
    },
  },
]);
