import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-invalid-regexp.js";

new RuleTester({ language: js }).run("no-invalid-regexp", rule, {
  valid: ["RegExp('\\\\-', flags)", "RegExp(pattern)", "(RegExp) => RegExp('(')", "f(RegExp, '(')"],
  invalid: [
    { code: "RegExp('(', flags)", errors: 1 },
    { code: "RegExp('\\\\-', 'u')", errors: 1 },
    { code: "RegExp(pattern, 'vu')", errors: 1 },
    { code: "RegExp('a', 'xx')", options: [{ allowConstructorFlags: ["x"] }], errors: 1 },
  ],
});
