import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-params.js";

new RuleTester({ language: js }).run("max-params", rule, {
  valid: [
    { code: "function f(this: void) {}", options: [0], filename: "a.ts" },
    { code: "function f(this: A) {}", options: [{ max: 0, countThis: "never" }], filename: "a.ts" },
  ],
  invalid: [
    {
      code: "function f(this: void) {}",
      options: [{ max: 0, countVoidThis: true }],
      filename: "a.ts",
      errors: [{ column: 1 }],
    },
    { code: "type F = (a: A, b: B) => void;", options: [1], filename: "a.ts", errors: [{ column: 23 }] },
  ],
});
