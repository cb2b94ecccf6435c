import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-restricted-attr-values.js";

new RuleTester({ language: html }).run("no-restricted-attr-values", rule, {
  valid: [
    { code: "<a b>", options: [{ attrPatterns: ["b"], attrValuePatterns: [""] }] },
    {
      code: "<a b={{c}}>",
      options: [{ attrPatterns: ["b"], attrValuePatterns: [""] }],
      languageOptions: { templateSyntax: true },
    },
  ],
  invalid: [{ code: '<a b="">', options: [{ attrPatterns: ["b"], attrValuePatterns: [""] }], errors: 1 }],
});
