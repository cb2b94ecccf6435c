import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-aria-hidden-on-focusable.js";

new RuleTester({ language: html }).run("no-aria-hidden-on-focusable", rule, {
  valid: ["<input type=hidden aria-hidden=true>", "<button disabled aria-hidden=true>"],
  invalid: [{ code: "<video controls aria-hidden=true>", errors: 1 }],
});
