import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-restricted-tags.js";

new RuleTester({ language: html }).run("no-restricted-tags", rule, {
  valid: [{ code: "<table><tr>", options: [{ tagPatterns: ["tbody"] }] }],
  invalid: [
    {
      code: "<B>",
      options: [{ tagPatterns: ["b"], message: "No." }, { tagPatterns: ["."] }],
      errors: [{ message: "No." }],
    },
  ],
});
