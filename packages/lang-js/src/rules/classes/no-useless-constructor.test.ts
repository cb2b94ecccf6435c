import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-constructor.js";

new RuleTester({ language: js }).run("no-useless-constructor", rule, {
  valid: [
    "class A extends B { constructor(a = 1) { super(...arguments); } }",
    { code: "class A { private constructor() {} } class B { constructor(readonly a: T) {} }", filename: "a.ts" },
  ],
  invalid: [
    {
      code: "class A extends B { constructor(a, ...b) { super(a, ...b); } }",
      errors: [{ suggestions: [{ output: "class A extends B {  }" }] }],
    },
    {
      code: "class A { a = 1\nconstructor() {}\n[b]() {} }",
      errors: [{ suggestions: [{ output: "class A { a = 1\n;\n[b]() {} }" }] }],
    },
    {
      code: "class A { a = b++\nconstructor() {}\n*c() {} }",
      errors: [{ suggestions: [{ output: "class A { a = b++\n;\n*c() {} }" }] }],
    },
  ],
});
