import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-invalid-entity.js";

new RuleTester({ language: html }).run("no-invalid-entity", rule, {
  valid: ["<svg><desc><![CDATA[&x;]]></desc></svg>", "&#X41; &frac12; &; a & b;", "<script>a&b;</script>"],
  invalid: [{ code: "&notit; &#x; &#12a; &#1114112;", errors: 4 }],
});
