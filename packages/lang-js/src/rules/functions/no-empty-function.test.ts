import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-empty-function.js";

new RuleTester({ language: js }).run("no-empty-function", rule, {
  valid: [
    { code: "class A { constructor(private a) {} }", filename: "a.ts" },
    {
      code: "class A { private constructor() {} @d a() {} override b() {} }",
      options: [{ allow: ["privateConstructors", "decoratedFunctions", "overrideMethods"] }],
      filename: "a.ts",
    },
  ],
  invalid: [
    {
      code: "x = { a() {}, get b() {}, async c() {} };",
      options: [{ allow: ["methods", "getters"] }],
      errors: [{ column: 37, suggestions: [{ output: "x = { a() {}, get b() {}, async c() { /* empty */ } };" }] }],
    },
  ],
});
