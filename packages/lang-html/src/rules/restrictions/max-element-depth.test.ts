import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./max-element-depth.js";

new RuleTester({ language: html }).run("max-element-depth", rule, {
  valid: [{ code: "<table><tr>", options: [{ max: 2 }] }],
  invalid: [
    {
      code: "<i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i><i>",
      errors: 2,
    },
  ],
});
