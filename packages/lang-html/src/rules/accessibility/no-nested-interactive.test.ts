import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-nested-interactive.js";

new RuleTester({ language: html }).run("no-nested-interactive", rule, {
  valid: [
    "<details><summary></summary><input></details>",
    { code: "{% if a %}<a href=a>{% else %}<a href=b>{% endif %}</a>", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<a href><a href></a></a>", errors: 1 },
    { code: "<label><label></label></label>", errors: 1 },
  ],
});
