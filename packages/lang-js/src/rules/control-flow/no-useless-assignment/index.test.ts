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
    "let a = 0; export { a }; a = 1;",
    "export default function a() {} use(a); a = 1;",
    { code: "namespace N { export let a = 0; use(a); a = 1; }", filename: "a.ts" },
  ],
  invalid: [
    // A read stands next in the text, but the value does not get there.
    ...[
      "var a; if (b) a = 1; else use(a);",
      "let a = 0; for (; ; use(a)) a = 1;",
      "for (let a = 1; (a = 2), a; ) use(a);",
      "for (let a = 0, c = (a = 1); a < b; ) use(c);",
      "let a = 0; switch (b) { default: use(a); case (a = 1): use(a); }",
      "var a; switch (b) { case 0: a = 1; break; case 1: use(a); }",
    ].map((body) => ({ code: `function f() { ${body} }`, errors: [{ messageId: "unread" }] })),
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
