import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-object-has-own.js";

new RuleTester({ language: js }).run("prefer-object-has-own", rule, {
  valid: ["(Object) => ({}).hasOwnProperty.call(a, b)"],
  invalid: [
    { code: "typeof{}.hasOwnProperty.call(a, b)", output: "typeof Object.hasOwn(a, b)", errors: 1 },
    { code: "Object./* why */hasOwnProperty.call(a, b)", output: null, errors: 1 },
    {
      code: "Object.prototype.hasOwnProperty.call(a, b)",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "Object.hasOwn(a, b)" }] }],
    },
  ],
});
