import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./constructor-super.js";

new RuleTester({ language: js }).run("constructor-super", rule, {
  valid: [
    "class A extends B { constructor() { a ? super() : super(); } }",
    "class A extends B { constructor() { throw a; } }",
    "class A extends B { constructor() { try { return a; } finally {} } }",
    "class A extends B { constructor() { super(); switch (a) { default: b; case 1: c; } } }",
    { code: "class A extends (B as C) { constructor(); constructor() { super(); } }", filename: "a.ts" },
  ],
  invalid: [
    { code: "class A extends B { constructor() { const f = () => super(); } }", errors: [{ messageId: "never" }] },
    { code: "class A extends B { constructor() { a && super(); } }", errors: [{ messageId: "notAlways" }] },
    {
      code: "class A extends B { constructor() { for (let i = 0; i < 2; i++) super(); } }",
      errors: [{ messageId: "notAlways" }],
    },
    {
      code: "class A extends B { constructor() { while (a) for (;; i++) { super(); if (b) break; } } }",
      errors: [{ messageId: "notAlways" }, { messageId: "repeated" }],
    },
    { code: "class A extends (B, 1) { constructor() { super(); } }", errors: [{ messageId: "notConstructor" }] },
  ],
});
