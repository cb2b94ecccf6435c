import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./require-atomic-updates.js";

new RuleTester({ language: js }).run("require-atomic-updates", rule, {
  valid: [
    "let a; async function f() { while (b) { a = 1; use(a); await c; } }",
    "let a; async function f(p) { a = (await b) + a; }",
    "let a; async function f(p) { let c = 0; c += await b; }",
    "let a; async function f(p) { p.x = await b; }",
    { code: "let a; async function f(p) { p.x += await b; }", options: [{ allowProperties: true }] },
  ],
  invalid: [
    { code: "let a; async function f() { for (; ; a += await b) c(); }", errors: 1 },
    { code: "let a; async function f() { const b = a; for (const c of d) a = await c(b); }", errors: 1 },
    { code: "let a; async function f() { [a] = await next(a); }", errors: 1 },
    { code: "let a; async function f(p) { if (a) await b; a = 1; }", errors: [{ messageId: "variable" }] },
    { code: "let a; async function f(p) { p.x += await b; }", errors: [{ messageId: "property" }] },
    { code: "let a; function* f() { a += yield; }", errors: [{ messageId: "variable" }] },
  ],
});
