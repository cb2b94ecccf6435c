import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-sequences.js";

new RuleTester({ language: js }).run("no-sequences", rule, {
  valid: ["for (a, b;; c, d) if ((e, f)) g = () => ((h, i));"],
  invalid: [
    { code: "for (; a, b;) if (c, d) e = () => (f, g);", errors: 3 },
    { code: "x = (a, b)", options: [{ allowInParentheses: false }], errors: 1 },
  ],
});
