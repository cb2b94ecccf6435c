import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-title.js";

new RuleTester({ language: html }).run("require-title", rule, {
  valid: [
    "<head></head>",
    "<!doctype html><title>a</title>",
    { code: "<html><head>{% block a %}</head>", languageOptions: { templateSyntax: true } },
    "<html><head><div></div><title>a</title></head>",
  ],
  invalid: [
    { code: "<!doctype html><p>", errors: [{ messageId: "missing" }] },
    { code: "<!doctype html><svg><title>a</title></svg>", errors: [{ messageId: "missing" }] },
    { code: "<!doctype html><title> </title>", errors: [{ messageId: "empty" }] },
  ],
});
