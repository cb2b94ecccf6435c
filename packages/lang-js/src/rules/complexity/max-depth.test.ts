import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-depth.js";

new RuleTester({ language: js }).run("max-depth", rule, {
  valid: [{ code: "if (a); else if (b) f(() => { while (c); });", options: [1] }],
  invalid: [{ code: "if (a); else if (b) { try {} finally {} }", options: [{ max: 1 }], errors: [{ column: 23 }] }],
});
