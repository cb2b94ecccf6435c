import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-regex-literals.js";

new RuleTester({ language: js }).run("prefer-regex-literals", rule, {
  valid: ['RegExp("a" + "b"); RegExp("a", flags); RegExp(/a/)'],
  invalid: [
    { code: 'x = RegExp("a/\\n", `g`)', errors: [{ suggestions: [{ output: "x = /a\\/\\n/g" }] }] },
    { code: "x = a/RegExp(String.raw`\\d`)in b", errors: [{ suggestions: [{ output: "x = a/ /\\d/ in b" }] }] },
    { code: 'RegExp("")', errors: [{ suggestions: [{ output: "/(?:)/" }] }] },
    { code: 'a\nRegExp("b")', errors: [{ suggestions: [] }] },
    { code: 'RegExp("(")', errors: [{ suggestions: [] }] },
    {
      code: 'RegExp(/a/i, "g")',
      options: [{ disallowRedundantWrapping: true }],
      errors: [{ suggestions: [{ output: "/a/g" }, { output: "/a/ig" }] }],
    },
  ],
});
