import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-this-before-super.js";

new RuleTester({ language: js }).run("no-this-before-super", rule, {
  valid: [
    "class A extends B { constructor() { const f = () => this; super(); } }",
    "class A { constructor() { this.a; } }",
    { code: "class A extends B { constructor() { let a: typeof this.b; super(); } }", filename: "a.ts" },
  ],
  invalid: [
    {
      code: "class A extends B { constructor() { super(this.a, super.b); } }",
      errors: [
        { messageId: "early", column: 43 },
        { messageId: "early", column: 51 },
      ],
    },
    {
      code: "class A extends B { constructor() { try { super(); } finally { this.a; } } }",
      errors: [{ messageId: "early" }],
    },
    { code: "class A extends B { constructor() { if (a) super(); this.a; } }", errors: [{ messageId: "early" }] },
  ],
});
