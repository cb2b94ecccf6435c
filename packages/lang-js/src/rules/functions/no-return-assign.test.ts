import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-return-assign.js";

new RuleTester({ language: js }).run("no-return-assign", rule, {
  valid: ["() => function () { n = 1; };", "(p = (n = 1)) => p;"],
  invalid: [
    { code: "() => (n = 1);", options: ["always"], errors: [{ column: 1 }] },
    { code: "function f() { return g(1, n = 1); }", errors: [{ column: 16 }] },
  ],
});
