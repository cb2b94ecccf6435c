import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-rest-params.js";

new RuleTester({ language: js }).run("prefer-rest-params", rule, {
  valid: ["function f() { return [arguments.length, { arguments: 1 }]; }"],
  invalid: [{ code: "function f() { return [arguments[0], () => arguments]; }", errors: 2 }],
});
