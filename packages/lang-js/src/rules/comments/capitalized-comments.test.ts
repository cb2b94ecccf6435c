import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./capitalized-comments.js";

new RuleTester({ language: js }).run("capitalized-comments", rule, {
  valid: [
    "// prettier-ignore",
    "/* c8 ignore next */",
    "import(/* webpackChunkName: 'maps' */ 'maps')",
    "/* global a */ // istanbul ignore next",
    { code: "f(/* size */ 1); // two", options: ["always", { ignorePattern: "one|two", ignoreInlineComments: true }] },
  ],
  invalid: [
    { code: "// globally unique", output: "// Globally unique", errors: 1 },
    {
      code: "// One\n// two\n/** élan */",
      options: ["always", { line: { ignoreConsecutiveComments: true } }],
      output: "// One\n// two\n/** Élan */",
      errors: [{ line: 3, column: 1 }],
    },
    { code: "// One", options: ["never"], output: "// one", errors: [{ column: 1 }] },
  ],
});
