import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-redundant-role.js";

new RuleTester({ language: html }).run("no-redundant-role", rule, {
  valid: ["<article><footer role=contentinfo>", "<a role=link>", "<select multiple role=combobox>"],
  invalid: [
    { code: "<input type=RANGE role=slider>", errors: [{ suggestions: [{ output: "<input type=RANGE>" }] }] },
    { code: "<input role=textbox>", errors: [{ suggestions: [{ output: "<input>" }] }] },
  ],
});
