import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-return.js";

new RuleTester({ language: js }).run("no-useless-return", rule, {
  valid: [
    "function f() { while (a) return; }",
    "function f() { try { return 1; } finally { return; } }",
    "function f() { switch (a) { case 1: return; break; default: b(); } }",
  ],
  invalid: [
    {
      code: "function f() { if (a) return 1; return; }",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "function f() { if (a) return 1;  }" }] }],
    },
    {
      code: "function f(): number | undefined { return; }",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "function f(): number | undefined {  }" }] }],
    },
    {
      code: "function f() { switch (a) { case 1: b(); return; default: } }",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "function f() { switch (a) { case 1: b();  default: } }" }] }],
    },
    {
      code: "function f(): void { b(); return; }",
      filename: "a.ts",
      output: "function f(): void { b();  }",
      errors: 1,
    },
    {
      code: "function f() { try { a(); } catch { if (b) return; } finally { return; } c(); }",
      errors: [{ column: 44 }],
    },
    {
      code: "function f() { switch (a) { case 1: if (b) { return; } break; default: c(); } }",
      errors: [{ messageId: "useless" }],
      output: "function f() { switch (a) { case 1: if (b) {  } break; default: c(); } }",
    },
    { code: "function f() { if (a) return; }", errors: [{ messageId: "useless" }], output: null },
    { code: "function f() { return /* why */; }", errors: [{ messageId: "useless" }], output: null },
    {
      code: "function f() { return; type T = 1; }",
      filename: "a.ts",
      errors: [{ messageId: "useless" }],
      output: "function f() {  type T = 1; }",
    },
  ],
});
