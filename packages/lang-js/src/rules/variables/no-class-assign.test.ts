import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-class-assign.js";

new RuleTester({ language: js }).run("no-class-assign", rule, {
  valid: ["class K { m(K) { K = 1; } }"],
  invalid: [{ code: "(class K { m() { K = 1; } });", errors: [{ column: 18 }] }],
});
