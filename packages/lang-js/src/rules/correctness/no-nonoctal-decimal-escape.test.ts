import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-nonoctal-decimal-escape.js";

new RuleTester({ language: js }).run("no-nonoctal-decimal-escape", rule, {
  valid: ['"\\\\9";'],
  invalid: [
    {
      code: '"k\\9";',
      languageOptions: { sourceType: "script" },
      errors: [{ column: 3, suggestions: [{ output: '"k9";' }, { output: '"k\\\\9";' }] }],
    },
    {
      code: '"k\\0\\8";',
      languageOptions: { sourceType: "script" },
      errors: [
        {
          column: 5,
          suggestions: [{ output: '"k\\u00008";' }, { output: '"k\\0\\u0038";' }, { output: '"k\\0\\\\8";' }],
        },
      ],
    },
  ],
});
