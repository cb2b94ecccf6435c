import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./prefer-https.js";

new RuleTester({ language: html }).run("prefer-https", rule, {
  valid: ["<a href=http://a>"],
  invalid: [{ code: '<img src="HTTP://a">', errors: [{ suggestions: [{ output: '<img src="https://a">' }] }] }],
});
