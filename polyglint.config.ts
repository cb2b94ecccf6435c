import { defineConfig } from "polyglint";

export default defineConfig([
  { extends: ["recommended"] },
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "no-else-return": "error",
      "no-throw-literal": "error",
      "no-useless-concat": "error",
      "no-useless-rename": "error",
      "no-var": "error",
      "object-shorthand": "error",
      "prefer-const": "error",
    },
  },
]);
