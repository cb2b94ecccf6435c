import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./lowercase.js";

new RuleTester({ language: html }).run("lowercase", rule, {
  valid: [{ code: "<a .fooBar={{b}} {{C}}>", languageOptions: { templateSyntax: true } }],
  invalid: [
    { code: "<DIV>a</Div>", errors: 1, output: "<div>a</div>" },
    { code: "<svg VIEWBOX/>", errors: 1, output: "<svg viewBox/>" },
    { code: "<a viewBox>", errors: 1, output: "<a viewbox>" },
  ],
});
