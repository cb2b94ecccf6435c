import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-implicit-globals.js";

new RuleTester({ language: js }).run("no-implicit-globals", rule, {
  valid: [{ code: "let a; /* exported b */ var b;", languageOptions: { sourceType: "script" } }],
  invalid: [
    { code: "[leak = 1] = list", languageOptions: { sourceType: "script" }, errors: 1 },

    { code: "var a; function f() {}", languageOptions: { sourceType: "script" }, errors: 2 },
    { code: "[leak, Array] = list", languageOptions: { sourceType: "script" }, errors: 2 },
    { code: "var Array; Array = 1", languageOptions: { sourceType: "script" }, errors: 1 },
    {
      code: "let a; class B {}",
      languageOptions: { sourceType: "script" },
      options: [{ lexicalBindings: true }],
      errors: 2,
    },
  ],
});
