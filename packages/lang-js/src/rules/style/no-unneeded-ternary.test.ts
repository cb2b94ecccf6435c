import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unneeded-ternary.js";

new RuleTester({ language: js }).run("no-unneeded-ternary", rule, {
  valid: ["a ? a : b"],
  invalid: [
    { code: "x = a === b ? false : true", output: "x = a !== b", errors: 1 },
    { code: "x = a < b ? false : true", output: "x = !(a < b)", errors: 1 },
    { code: "x = a ? true : false", output: "x = !!a", errors: 1 },
    { code: "x = f() ? true : true", output: null, errors: 1 },
    { code: "x = a ? a : b ?? c", options: [{ defaultAssignment: false }], output: "x = a || (b ?? c)", errors: 1 },
    {
      code: "x = a ? a : b as T",
      options: [{ defaultAssignment: false }],
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "x = a || (b as T)" }] }],
    },
    { code: "x = (a && b) ? true : false", output: "x = !!(a && b)", errors: 1 },
  ],
});
