import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-ineffective-attrs.js";

new RuleTester({ language: html }).run("no-ineffective-attrs", rule, {
  valid: [
    "<input type=unknown pattern=a>",
    "<form enctype=a><button formmethod=post>",
    "<a routerLink=a target=b>",
    "<a href=a><img ismap></a>",
    "<svg><a xlink:href=a target=b /></svg>",

    "<script type=module async></script>",
    "<a :href=a download>",
    { code: '<input type="{{a}}" multiple>', languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<input multiple>", errors: [{ suggestions: [{ output: "<input>" }] }] },
    { code: "<form enctype=a><button type=reset formaction=a>", errors: 2 },
    { code: "<input type=range required placeholder=a min=1>", errors: 2 },
    { code: "<input type=Password list=a>", errors: [{ message: "`list` has no effect when `type` is `password`." }] },
    { code: "<script async defer></script><script type=module defer></script>", errors: 3 },
    { code: "<img ismap><area download>", errors: 2 },
  ],
});
