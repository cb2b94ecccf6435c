import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-eval.js";

new RuleTester({ language: js }).run("no-eval", rule, {
  valid: [
    {
      code: 'function f() { "use strict"; this.eval(a); } x = { m() { this.eval(a); } }',
      languageOptions: { sourceType: "script" },
    },
    { code: "(0, eval)(a); eval?.(a); globalThis.eval(a)", options: [{ allowIndirect: true }] },
  ],
  invalid: [
    { code: "eval(a); (0, eval)(a); globalThis.eval(a)", languageOptions: { sourceType: "script" }, errors: 3 },
    { code: "this.eval(a); function f() { this.eval(a); }", languageOptions: { sourceType: "script" }, errors: 2 },
    { code: "eval(a)", options: [{ allowIndirect: true }], errors: 1 },
  ],
});
