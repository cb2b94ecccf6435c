import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-empty-headings.js";

new RuleTester({ language: html }).run("no-empty-headings", rule, {
  valid: ["<h1 aria-label=a></h1>", "<h1><x-y></x-y></h1>"],
  invalid: [{ code: '<h1><script>a</script><img alt=""></h1>', errors: 1 }],
});
