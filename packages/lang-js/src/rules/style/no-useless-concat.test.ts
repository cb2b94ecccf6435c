import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-concat.js";

new RuleTester({ language: js }).run("no-useless-concat", rule, {
  valid: ['n + 1 + "px";'],
  invalid: [{ code: 'n + "p" + `x`;', errors: [{ column: 9 }] }],
});
