import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-lines.js";

new RuleTester({ language: js }).run("max-lines", rule, {
  valid: [
    { code: "a;\nb;\n", options: [2] },
    { code: "/* a\n*/ // b\n\nc;", options: [{ max: 1, skipComments: true, skipBlankLines: true }] },
  ],
  invalid: [{ code: "a; /* b\nc\n*/ d;", options: [{ max: 1, skipComments: true }], errors: [{ line: 3, column: 1 }] }],
});
