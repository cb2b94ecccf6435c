import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-inferrable-types.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-inferrable-types", rule, {
  valid: [
    "let size: number = -other, big: bigint = +1n; class Box { readonly size: number = 1 }",
    "function parse(Number) { let size: number = Number(text); }",
    {
      code: "class Box { size: number = 1; grow(by: number = 1) {} }",
      options: [{ ignoreParameters: true, ignoreProperties: true }],
    },
  ],
  invalid: [
    {
      code: "const size: number = 1; size === 2;",
      errors: [{ column: 7, suggestions: [{ output: "const size = 1; size === 2;" }] }],
    },
    { code: "let size: number = -Infinity;", output: "let size = -Infinity;", errors: [{ column: 5 }] },
    {
      code: "let word: RegExp = new RegExp(source);",
      output: "let word = new RegExp(source);",
      errors: [{ column: 5 }],
    },
    { code: "function grow(by?: number = 1) {}", output: "function grow(by = 1) {}", errors: [{ column: 15 }] },
  ],
});
