import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-wrapper-object-types.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-wrapper-object-types", rule, {
  valid: ["type String = 1; let a: String", "class A extends Number {}"],
  invalid: [
    { code: "let size: Object = 1;", output: null, errors: [{ suggestions: [{ output: "let size: object = 1;" }] }] },
    {
      code: "const count: Number = new Number(1);",
      output: null,
      errors: [{ suggestions: [{ output: "const count: number = new Number(1);" }] }],
    },
    {
      code: "export function show(text: String) {}",
      output: null,
      errors: [{ suggestions: [{ output: "export function show(text: string) {}" }] }],
    },
    {
      code: "type Size = Number; let size: Size = box;",
      output: null,
      errors: [{ suggestions: [{ output: "type Size = number; let size: Size = box;" }] }],
    },
    { code: "export const count: Number = 1;", output: "export const count: number = 1;", errors: 1 },

    { code: "const String = 1; let a: String", errors: [{ column: 26 }], output: "const String = 1; let a: string" },
    { code: "interface A extends Number {}", errors: [{ column: 21 }] },
  ],
});
