import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./id-naming-convention.js";

new RuleTester({ language: html }).run("id-naming-convention", rule, {
  valid: ["<a id=a_1>", { code: "<a id=a><a id=A>", options: ["regex", { pattern: "a", flags: "gi" }] }],
  invalid: [
    { code: "<a id=a-b>", errors: 1 },
    { code: "<a id=Ab>", options: ["camelCase"], errors: 1 },
  ],
});
