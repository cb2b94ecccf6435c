import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-lone-blocks.js";

new RuleTester({ language: js }).run("no-lone-blocks", rule, {
  valid: [
    "switch (a) { case 1: { b; } }",
    { code: "{ type A = 1; }", filename: "a.ts" },
    { code: "{ function f() {} }", languageOptions: { sourceType: "module" } },
  ],
  invalid: [
    { code: "{ function f() {} }", languageOptions: { sourceType: "script" }, errors: [{ column: 1 }] },
    { code: "function f() { { let a; } }", errors: [{ column: 16 }] },
  ],
});
