import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-promise-executor-return.js";

new RuleTester({ language: js }).run("no-promise-executor-return", rule, {
  valid: [
    "new Promise((r) => { f(() => 1); return; })",
    "(Promise) => new Promise(() => 1)",
    { code: "new Promise((r) => void f(r))", options: [{ allowVoid: true }] },
  ],
  invalid: [
    { code: "new Promise((r) => (f(r)))", errors: [{ suggestions: [{ output: "new Promise((r) => {(f(r))})" }] }] },
    { code: "new Promise(() => class {})", errors: [{ suggestions: [] }] },
    {
      code: "new Promise(() => { return-a + b; })",
      options: [{ allowVoid: true }],
      errors: [{ suggestions: [{ output: "new Promise(() => { return void (-a + b); })" }] }],
    },
  ],
});
