import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-ineffective-attrs.js";

new RuleTester({ language: html }).run("no-ineffective-attrs", rule, {
  valid: [
    "<script type=module async></script>",
    "<a :href=a download>",
    { code: '<input type="{{a}}" multiple>', languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<input multiple>", errors: [{ suggestions: [{ output: "<input>" }] }] },
    { code: "<form enctype=a><button type=reset formaction=a>", errors: 2 },
  ],
});
