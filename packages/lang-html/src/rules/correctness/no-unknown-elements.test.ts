import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-unknown-elements.js";

new RuleTester({ language: html }).run("no-unknown-elements", rule, {
  valid: [
    "<math><annotation-xml encoding=application/openmath+xml><OMA><OMV/></OMA></annotation-xml></math>",
    "<math><mi><mglyph/></mi></math>",

    "<svg><linearGradient/><metadata><work/></metadata></svg>",
    "<math><mi/></math>",
    "<o:p></o:p>",
    { code: "<h{{n}}>", languageOptions: { templateSyntax: true } },
    { code: "<Page>", options: [{ allow: ["Page"] }] },
  ],
  invalid: [
    { code: "<div><circle></circle></div>", errors: 1 },
    { code: "<constructor>", errors: 1 },
    { code: "<math><annotation-xml encoding=text/html><apply></apply></annotation-xml></math>", errors: 1 },
  ],
});
