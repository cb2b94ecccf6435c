import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-async-promise-executor.js";

new RuleTester({ language: js }).run("no-async-promise-executor", rule, {
  valid: ["function f(Promise) { new Promise(async () => {}); }"],
  invalid: [{ code: "new Promise((async function () {}));", errors: [{ column: 14 }] }],
});
