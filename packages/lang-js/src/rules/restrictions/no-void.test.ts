import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-void.js";

new RuleTester({ language: js }).run("no-void", rule, {
  valid: [{ code: "void f()", options: [{ allowAsStatement: true }] }],
  invalid: [{ code: "a = void 0", options: [{ allowAsStatement: true }], errors: 1 }],
});
