import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-closing-tags.js";

new RuleTester({ language: html }).run("require-closing-tags", rule, {
  valid: ["<svg><path/></svg>", "<table><tr></tr></table>"],
  invalid: [
    { code: "<p>a", errors: [{ messageId: "missing" }] },
    { code: "<X-y a />", errors: [{ suggestions: [{ output: "<X-y a></X-y>" }] }] },
    { code: "<br />", errors: 1, output: "<br>" },
    { code: "<img a=b>", options: [{ selfClosing: "always" }], errors: 1, output: "<img a=b />" },
    {
      code: "<x-y></x-y>",
      options: [{ selfClosingCustomPatterns: ["-"] }],
      errors: [{ suggestions: [{ output: "<x-y />" }] }],
    },
    { code: "<div/><i></i>", errors: [{ suggestions: [{ output: "<div></div><i></i>" }] }] },
    { code: '<html xmlns="a"><br/></html>', errors: [{ suggestions: [{ output: '<html xmlns="a"><br></html>' }] }] },
    { code: "<img a=>", options: [{ selfClosing: "always" }], errors: 1, output: '<img a="" />' },
    {
      code: "<!doctype html><svg><g></g></svg>",
      options: [{ selfClosingCustomPatterns: ["^g$"] }],
      errors: 1,
      output: "<!doctype html><svg><g /></svg>",
    },
  ],
});
