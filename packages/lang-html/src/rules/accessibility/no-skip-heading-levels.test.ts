import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-skip-heading-levels.js";

new RuleTester({ language: html }).run("no-skip-heading-levels", rule, {
  valid: ["<h3></h3><h1></h1>", { code: "<h1></h1>{{a}}<h3></h3>", languageOptions: { templateSyntax: true } }],
  invalid: [{ code: "<h1>{{a}}</h1><h3></h3>", languageOptions: { templateSyntax: true }, errors: 1 }],
});
