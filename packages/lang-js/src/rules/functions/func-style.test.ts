import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./func-style.js";

new RuleTester({ language: js }).run("func-style", rule, {
  valid: [
    { code: "function f(a: A): A; function f(a) {}", filename: "a.ts" },
    { code: "const f = () => () => this;", options: ["declaration"] },
    { code: "const f = () => {};", options: ["declaration", { allowArrowFunctions: true }] },
    { code: "const f: F = function () {};", options: ["declaration", { allowTypeAnnotation: true }], filename: "a.ts" },
  ],
  invalid: [
    {
      code: "export function f() {} export const g = () => {};",
      options: ["expression", { overrides: { namedExports: "declaration" } }],
      errors: [{ column: 37 }],
    },
  ],
});
