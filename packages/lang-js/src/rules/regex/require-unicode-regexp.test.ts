import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./require-unicode-regexp.js";

new RuleTester({ language: js }).run("require-unicode-regexp", rule, {
  valid: ['/a/v; RegExp("a", flags); RegExp("a", "gu"[1]); RegExp(...a)'],
  invalid: [
    { code: 'RegExp("a")', errors: [{ suggestions: [{ output: 'RegExp("a", "u")' }] }] },
    { code: "/\\a/", errors: [{ suggestions: [] }] },
    { code: "/u/ug", options: [{ requireFlag: "v" }], errors: [{ suggestions: [{ output: "/u/vg" }] }] },
    { code: 'RegExp("a", "\\x75")', options: [{ requireFlag: "v" }], errors: [{ suggestions: [] }] },
  ],
});
