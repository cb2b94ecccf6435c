import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-li-container.js";

new RuleTester({ language: html }).run("require-li-container", rule, {
  valid: ["<template><li></template>", { code: "{% block a %}<li>", languageOptions: { templateSyntax: true } }],
  invalid: [
    { code: "<li>", errors: 1 },
    { code: "<ul><div><li></div></ul>", errors: 1 },
  ],
});
