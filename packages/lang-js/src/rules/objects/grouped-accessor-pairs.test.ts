import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./grouped-accessor-pairs.js";

new RuleTester({ language: js }).run("grouped-accessor-pairs", rule, {
  valid: ["class A { get a() {} b; static set a(v) {} }"],
  invalid: [
    { code: "x = { set [a.b](v) {}, get [a . b]() {} };", options: ["getBeforeSet"], errors: [{ column: 24 }] },
    {
      code: "interface I { get a(): A; b: B; set a(v: A) }",
      options: ["anyOrder", { enforceForTSTypes: true }],
      filename: "a.ts",
      errors: [{ column: 33 }],
    },
  ],
});
