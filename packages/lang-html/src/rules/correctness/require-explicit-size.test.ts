import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-explicit-size.js";

new RuleTester({ language: html }).run("require-explicit-size", rule, {
  valid: [
    { code: '<img class="a b">', options: [{ allowClass: ["b"] }] },
    { code: "<img id=a>", options: [{ allowId: ["a"] }] },
  ],
  invalid: [
    { code: "<iframe></iframe>", errors: 2 },
    { code: "<img class=ab width=1>", options: [{ allowClass: ["a"] }], errors: 1 },
  ],
});
