import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-attrs.js";

new RuleTester({ language: html }).run("require-attrs", rule, {
  valid: [
    { code: "<a c=d>", options: [{ tag: "a", attr: "b", conditions: [{ attr: "c", kind: "not-equal", value: "d" }] }] },
    {
      code: "<a c={{e}}>",
      options: [{ tag: "a", attr: "b", conditions: [{ attr: "c", kind: "not-equal", value: "d" }] }],
      languageOptions: { templateSyntax: true },
    },
  ],
  invalid: [
    {
      code: "<a>",
      options: [{ tag: "a", attr: "b", conditions: [{ attr: "c", kind: "not-equal", value: "d" }] }],
      errors: 1,
    },
    { code: "<a>", options: [{ tag: "a", attr: "b", value: '"' }], errors: 1, output: '<a b="&quot;">' },
    {
      code: "<a b='c'>",
      options: [{ tag: "a", attr: "b", value: '"' }],
      errors: [{ suggestions: [{ output: "<a b='\"'>" }] }],
    },
  ],
});
