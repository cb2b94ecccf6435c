import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-unknown-elements.js";

new RuleTester({ language: html }).run("no-unknown-elements", rule, {
  valid: [
    "<svg><linearGradient/><metadata><work/></metadata></svg>",
    "<math><mi/></math>",
    "<o:p></o:p>",
    { code: "<h{{n}}>", languageOptions: { templateSyntax: true } },
    { code: "<Page>", options: [{ allow: ["Page"] }] },
  ],
  invalid: [
    { code: "<div><circle></circle></div>", errors: 1 },
    { code: "<constructor>", errors: 1 },
  ],
});
