import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./require-await.js";

new RuleTester({ language: js }).run("require-await", rule, {
  valid: ["async function* f() { yield 1; } async () => {};", "async () => { await using a = b; };"],
  invalid: [
    {
      code: "async function f() { async () => await a; }",
      errors: [{ column: 1, suggestions: [{ output: "function f() { async () => await a; }" }] }],
    },
    { code: "a\nasync () => 1", errors: [{ line: 2, column: 10, suggestions: [{ output: "a\n;() => 1" }] }] },
    {
      code: "class A { a = 1\nasync [b]() { c; } }",
      errors: [{ line: 2, column: 1, suggestions: [{ output: "class A { a = 1\n;[b]() { c; } }" }] }],
    },
    {
      code: "class A { a = 1\nstatic async [b]() { c; } }",
      errors: [{ line: 2, column: 1, suggestions: [{ output: "class A { a = 1\nstatic [b]() { c; } }" }] }],
    },
  ],
});
