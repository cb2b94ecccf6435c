import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-constructor-return.js";

new RuleTester({ language: js }).run("no-constructor-return", rule, {
  valid: ["class A { constructor() { f(() => { return 1; }); } static constructor() { return 1; } }"],
  invalid: [{ code: "class A { constructor() { if (a) return b; } }", errors: [{ column: 34 }] }],
});
