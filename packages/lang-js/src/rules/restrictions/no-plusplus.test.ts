import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-plusplus.js";

new RuleTester({ language: js }).run("no-plusplus", rule, {
  valid: [{ code: "for (;; a++, (b, c--));", options: [{ allowForLoopAfterthoughts: true }] }],
  invalid: [{ code: "for (a++;; f(b--));", options: [{ allowForLoopAfterthoughts: true }], errors: 2 }],
});
