import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-lines-per-function.js";

new RuleTester({ language: js }).run("max-lines-per-function", rule, {
  valid: [
    { code: "(() => {\n})();", options: [1] },
    { code: "function f() {\n// a\n\n}", options: [{ max: 2, skipComments: true, skipBlankLines: true }] },
  ],
  invalid: [
    { code: "(() => {\n})();", options: [{ max: 1, IIFEs: true }], errors: [{ line: 1, column: 5 }] },
    { code: "x = { get\na() {} };", options: [1], errors: [{ line: 1, column: 7 }] },
  ],
});
