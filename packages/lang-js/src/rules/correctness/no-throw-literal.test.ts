import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-throw-literal.js";

new RuleTester({ language: js }).run("no-throw-literal", rule, {
  valid: ['throw a ? "b" : c', "throw (a ??= 1)", { code: "throw error as Error", filename: "a.ts" }],
  invalid: [
    { code: 'throw a && "b"', errors: 1 },
    { code: "throw undefined", errors: 1 },
  ],
});
