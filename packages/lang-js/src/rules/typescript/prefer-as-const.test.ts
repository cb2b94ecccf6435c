import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-as-const.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-as-const", rule, {
  valid: ["let a = `a` as `a`", "let a: 1 = 2"],
  invalid: [
    { code: "let a = 1 as (1)", errors: [{ column: 15 }], output: "let a = 1 as const" },
    { code: "class A { a: 1 = 1 }", errors: [{ column: 14, suggestions: [{ output: "class A { a = 1 as const }" }] }] },
  ],
});
