import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-duplicate-attrs.js";

new RuleTester({ language: html }).run("no-duplicate-attrs", rule, {
  valid: [
    { code: "<a {{a}} {{a}}>", languageOptions: { templateSyntax: true } },
    { code: "<a {% if a %} b=1 {% else %} b=2 {% endif %}>", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<a b=1 B=2>", errors: [{ suggestions: [{ output: "<a b=1>" }] }] },
    { code: '<a b=1 b="2"/>', errors: [{ suggestions: [{ output: "<a b=1 />" }] }] },
    { code: "<a b b b>", errors: 2 },
  ],
});
