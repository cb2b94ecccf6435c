import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-invalid-role.js";

new RuleTester({ language: html }).run("no-invalid-role", rule, {
  valid: ['<div role="switch checkbox">', "<div role=doc-toc>", "<ul role=none>"],
  invalid: [
    { code: "<a role>", errors: [{ messageId: "empty" }] },
    { code: "<a role=widget>", errors: [{ messageId: "unknown" }] },
    { code: "<a href role=none>", errors: [{ messageId: "focusable" }] },
  ],
});
