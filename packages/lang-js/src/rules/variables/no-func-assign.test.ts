import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-func-assign.js";

new RuleTester({ language: js }).run("no-func-assign", rule, {
  valid: ["function run(arg) { arg = 1; }"],
  invalid: [{ code: "(function run() { run = 1; });", errors: [{ column: 19 }] }],
});
