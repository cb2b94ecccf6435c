import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-control-regex.js";

new RuleTester({ language: js }).run("no-control-regex", rule, {
  valid: ["/\\cA\\0[\\b]/", "/\\u{1}/", "/\\\\x01/"],
  invalid: [
    { code: String.raw`new RegExp("\\x1f(");`, errors: [{ column: 12 }] },
    { code: "/[\\x00-\\u001f]/", errors: [{ message: "This pattern matches control characters: U+0000, U+001F." }] },
    { code: "/\\u{1}/u", errors: 1 },
    { code: "RegExp('\\t')", errors: [{ column: 8 }] },
  ],
});
