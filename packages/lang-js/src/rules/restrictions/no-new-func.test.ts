import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-new-func.js";

new RuleTester({ language: js }).run("no-new-func", rule, {
  valid: ['(Function) => Function("a"); Function.toString()'],
  invalid: [{ code: 'Function("a"); Function?.["call"](null, "a")', errors: 2 }],
});
