import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-target-blank.js";

new RuleTester({ language: html }).run("no-target-blank", rule, {
  valid: ["<a target=_blank href=//a rel=NOREFERRER>"],
  invalid: [
    {
      code: "<a target=_blank href=//a rel='b'>",
      errors: [{ suggestions: [{ output: "<a target=_blank href=//a rel='b noreferrer'>" }] }],
    },
  ],
});
