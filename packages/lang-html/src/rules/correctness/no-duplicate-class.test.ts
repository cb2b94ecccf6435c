import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-duplicate-class.js";

new RuleTester({ language: html }).run("no-duplicate-class", rule, {
  valid: [
    '<a class="{{ a ? b : c }} {{ d ? b : c }}">',

    '<a class="a A">',
    { code: '<a class="{% if a %} b {% else %} b {% endif %}">', languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: '<a class=" a b  a ">', errors: 1, output: '<a class=" a b ">' },
    {
      code: '<a class="eight wide tablet four wide computer">',
      errors: [{ suggestions: [{ output: '<a class="eight wide tablet four computer">' }] }],
    },
  ],
});
