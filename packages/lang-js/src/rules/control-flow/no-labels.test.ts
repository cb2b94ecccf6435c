import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-labels.js";

new RuleTester({ language: js }).run("no-labels", rule, {
  valid: [{ code: "a: switch (x) { case 1: break a; }", options: [{ allowSwitch: true }] }],
  invalid: [
    { code: "a: { b: for (;;) break a; }", options: [{ allowLoop: true }], errors: [{ column: 1 }, { column: 18 }] },
  ],
});
