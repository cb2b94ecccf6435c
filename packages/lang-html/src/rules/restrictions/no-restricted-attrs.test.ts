import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-restricted-attrs.js";

new RuleTester({ language: html }).run("no-restricted-attrs", rule, {
  valid: [{ code: "<a b>", options: [{ tagPatterns: ["i"], attrPatterns: ["b"] }] }],
  invalid: [{ code: "<svg viewBox>", options: [{ tagPatterns: ["svg"], attrPatterns: ["viewBox"] }], errors: 1 }],
});
