import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-compare-neg-zero.js";

new RuleTester({ language: js }).run("no-compare-neg-zero", rule, {
  valid: ["n === -0n;"],
  invalid: [
    {
      code: "(m, n) !== -0;",
      errors: [{ column: 1, suggestions: [{ output: "(m, n) !== 0;" }, { output: "!Object.is((m, n), -0);" }] }],
    },
    { code: "n < -0.0;", errors: [{ column: 1, suggestions: [{ output: "n < 0;" }] }] },
    { code: "(Object) => n === -0;", errors: [{ column: 13, suggestions: [{ output: "(Object) => n === 0;" }] }] },
    { code: "() => { return-0==n };", errors: [{ column: 15, suggestions: [{ output: "() => { return 0==n };" }] }] },
  ],
});
