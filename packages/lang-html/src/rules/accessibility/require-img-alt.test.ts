import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-img-alt.js";

new RuleTester({ language: html }).run("require-img-alt", rule, {
  valid: [
    { code: "<img [altText]=a>", options: [{ substitute: ["[altText]"] }] },
    { code: "<img {{a}}>", languageOptions: { templateSyntax: true } },
    { code: "<img .alt={{a}}>", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<img src=a/>", errors: [{ suggestions: [{ output: '<img src=a/ alt="">' }] }] },
    { code: "<img src={{a}}>", languageOptions: { templateSyntax: true }, errors: 1 },
  ],
});
