import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-shadow-restricted-names.js";

new RuleTester({ language: js }).run("no-shadow-restricted-names", rule, {
  valid: ["() => { var undefined; };", { code: "enum Kind { NaN }", filename: "a.ts" }],
  invalid: [
    { code: "() => { var undefined = 1; };", errors: [{ column: 13 }] },
    { code: "class Infinity {}", errors: [{ column: 7 }] },
  ],
});
