import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-doctype.js";

new RuleTester({ language: html }).run("require-doctype", rule, {
  valid: ["<head></head><body></body>", { code: '{% include "a" %}<html>', languageOptions: { templateSyntax: true } }],
  invalid: [
    {
      code: "<!-- a -->\r\n<html>",
      errors: [{ suggestions: [{ output: "<!-- a -->\r\n<!DOCTYPE html>\r\n<html>" }] }],
    },
  ],
});
