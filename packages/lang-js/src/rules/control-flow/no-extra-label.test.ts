import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extra-label.js";

new RuleTester({ language: js }).run("no-extra-label", rule, {
  valid: ["a: while (x) switch (y) { case 1: break a; }"],
  invalid: [
    { code: "a: while (x) continue a;", output: "a: while (x) continue;", errors: [{ column: 23 }] },
    { code: "a: while (x) break /* out */ a;", output: null, errors: [{ column: 30 }] },
  ],
});
