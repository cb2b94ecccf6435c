import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-useless-assignment", rule, {
  valid: [
    "function f() { let a = 0; while (b) { use(a); a = 1; } }",
    "function f() { let a = 0; a = 1; return () => a; }",
    "function f() { let a; try { a = 1; g(); a = 2; } catch {} return a; }",
    "function f() { const { a, b = a } = c; return b; }",
    "function f() { let a = 0; [a = a] = b; return a; }",
    "export let a = 0; use(a); a = 1;",
    { code: "namespace N { export let a = 0; use(a); a = 1; }", filename: "a.ts" },
  ],
  invalid: [
    { code: "export function f(a) { b[a++] = 1; }", errors: [{ messageId: "unread" }] },
    { code: "function f() { let a; a++; }", errors: [{ messageId: "unread" }] },
    { code: "function f() { const a = 1; return; use(a); }", errors: [{ messageId: "unread" }] },
    {
      code: "function f() { let a = 0; if (b) a = 1; else a = 2; return a; }",
      errors: [{ messageId: "unread", column: 20 }],
    },
    { code: "function f() { let a = 0; use(a); ({ a = 1 } = b); }", errors: [{ messageId: "unread" }] },
    {
      code: "function f() { let a = 0; use(a); (a as number) = 1; }",
      filename: "a.ts",
      errors: [{ messageId: "unread" }],
    },
  ],
});
