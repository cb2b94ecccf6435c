import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-input-label.js";

new RuleTester({ language: html }).run("require-input-label", rule, {
  valid: [
    "<input id=a><label for=a>",
    { code: "<input id=a><label for={{b}}>", languageOptions: { templateSyntax: true } },
    "<input type=image title=a>",
  ],
  invalid: [
    { code: "<input id=a><label for=b>", errors: 1 },
    { code: '<select aria-label=" ">', errors: 1 },
  ],
});
