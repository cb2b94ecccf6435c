import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-invalid-aria.js";

new RuleTester({ language: html }).run("no-invalid-aria", rule, {
  valid: [
    '<a aria-checked=mixed aria-relevant="text all" aria-valuenow=.5 aria-hidden="">',
    { code: "<a aria-hidden={{a}} aria-{{b}}>", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    {
      code: "<a aria-level=1.5 aria-live=loud aria-busy=undefined>",
      errors: [{ messageId: "invalid" }, { messageId: "invalid" }, { messageId: "invalid" }],
    },
  ],
});
