import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-cond-assign.js";

new RuleTester({ language: js }).run("no-cond-assign", rule, {
  valid: ["for (; (k = f()); );", { code: "if (() => (k = 1));", options: ["always"] }],
  invalid: [
    { code: "(k = 1) ? p : q;", errors: [{ column: 2 }] },
    { code: "if (f(k = 1));", options: ["always"], errors: [{ column: 7 }] },
  ],
});
