import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./quotes.js";

new RuleTester({ language: html }).run("quotes", rule, {
  valid: ["<a b='\"' c>", { code: "<a b={{c}}>", languageOptions: { templateSyntax: true } }],
  invalid: [
    { code: "<textarea /><a b=c>", errors: [{ suggestions: [{ output: '<textarea /><a b="c">' }] }] },
    { code: "<a b = c>", errors: 1, output: '<a b = "c">' },
    { code: '<a b="">', options: ["single"], errors: 1, output: "<a b=''>" },
    {
      code: "<a b={{c}}>",
      options: ["double", { enforceTemplatedAttrValue: true }],
      languageOptions: { templateSyntax: true },
      errors: [{ suggestions: [{ output: '<a b="{{c}}">' }] }],
    },
    { code: "<a b='{{ json }}'>", errors: [{ suggestions: [{ output: '<a b="{{ json }}">' }] }] },
    { code: "<a b=<?=$c?>>", errors: [{ suggestions: [{ output: '<a b="<?=$c?">>' }] }] },
    { code: "<a b=c/>", errors: [{ suggestions: [{ output: '<a b="c/">' }] }] },
  ],
});
