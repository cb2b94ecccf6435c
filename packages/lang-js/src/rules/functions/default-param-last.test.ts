import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./default-param-last.js";

new RuleTester({ language: js }).run("default-param-last", rule, {
  valid: ["function f(a = 1, ...b) {}"],
  invalid: [
    {
      code: "class A { constructor(private a = 1, b?: B, c: C) {} }",
      filename: "a.ts",
      errors: [{ column: 23 }, { column: 38 }],
    },
  ],
});
