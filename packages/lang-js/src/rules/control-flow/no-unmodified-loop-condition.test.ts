import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unmodified-loop-condition.js";

new RuleTester({ language: js }).run("no-unmodified-loop-condition", rule, {
  valid: [
    "let ready = wait(); while (await ready);",
    "let a, b; while (a < b) b--;",
    "let a; while (a < list.length);",
    "let a; function step() { a++; } while (a) step();",
    "let a, b; while (a ? b : 0) a--;",
  ],
  invalid: [
    { code: "function drain(busy) { while (busy) wait(); busy = false; }", errors: 1 },
    { code: "let a, b; while (a && b) a--;", errors: 1 },
    { code: "for (var i = 0; i < 9; );", errors: 1 },
    { code: "let a, b; while (a ? b : 0) a--;", options: [{ checkConditionalExpressions: true }], errors: 1 },
  ],
});
