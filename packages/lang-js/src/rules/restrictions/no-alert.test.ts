import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-alert.js";

new RuleTester({ language: js }).run("no-alert", rule, {
  valid: ["function f(alert) { alert(); this.confirm(); }"],
  invalid: [{ code: 'globalThis?.["prompt"]();', errors: [{ column: 1 }] }],
});
