import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-closing-tags.js";

new RuleTester({ language: html }).run("require-closing-tags", rule, {
  valid: ["<svg><path/></svg>", "<table><tr></tr></table>"],
  invalid: [
    { code: "<p>a", errors: [{ messageId: "missing" }] },
    { code: "<X-y a />", errors: 1, output: "<X-y a></X-y>" },
    { code: "<br />", errors: 1, output: "<br>" },
    { code: "<img a=b>", options: [{ selfClosing: "always" }], errors: 1, output: "<img a=b />" },
    { code: "<x-y></x-y>", options: [{ selfClosingCustomPatterns: ["-"] }], errors: 1, output: "<x-y />" },
  ],
});
