import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./radix.js";

new RuleTester({ language: js }).run("radix", rule, {
  valid: ["parseInt(...args); parseInt(text, +16);", "function f(parseInt) { parseInt(text); }"],
  invalid: [
    { code: "parseInt(text,);", errors: [{ column: 1, suggestions: [{ output: "parseInt(text, 10,);" }] }] },
    { code: "Number.parseInt(text, -2);", errors: [{ column: 1 }] },
  ],
});
