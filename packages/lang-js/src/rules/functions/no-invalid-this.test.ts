import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-invalid-this.js";

new RuleTester({ language: js }).run("no-invalid-this", rule, {
  valid: [
    { code: "function f() { this; } this;", languageOptions: { sourceType: "script" } },
    {
      code: "a.b = c || (() => function () { this; })(); list.map(function () { this; }, a);",
      languageOptions: { sourceType: "module" },
    },
    { code: "/** @this A */ const f = function () { this; };", languageOptions: { sourceType: "module" } },
    { code: "export function f(this: A) { this; } a.b = function () { this; } as F;", filename: "a.ts" },
  ],
  invalid: [
    {
      code: "class A { [this.a] = this; } (function () { this; }).call(null);",
      languageOptions: { sourceType: "module" },
      errors: [{ column: 12 }, { column: 45 }],
    },
    {
      code: "function A() { this; }",
      options: [{ capIsConstructor: false }],
      languageOptions: { sourceType: "module" },
      errors: [{ column: 16 }],
    },
  ],
});
