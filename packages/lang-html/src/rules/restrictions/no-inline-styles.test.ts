import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-inline-styles.js";

new RuleTester({ language: html }).run("no-inline-styles", rule, {
  valid: [
    { code: '<a style="b:{{c}}">', options: [{ allowExpressions: true }], languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: '<a style="b:{{c}}">', languageOptions: { templateSyntax: true }, errors: 1 },
    { code: "<a style=b>", options: [{ allowExpressions: true }], errors: 1 },
  ],
});
