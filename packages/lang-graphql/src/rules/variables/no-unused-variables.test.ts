import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./no-unused-variables.js";

new RuleTester({ language: graphql }).run("no-unused-variables", rule, {
  valid: [
    "query ($a: Int) @live(every: $a) { b }",
    "query ($a: Int) { ...F } fragment F on Q { ...F b(c: [{ d: $a }]) }",
    "query ($a: Int) { ...Elsewhere }",
  ],
  invalid: [
    { code: "query Q($constructor: Int) { b }", errors: [{ column: 9, suggestions: [{ output: "query Q { b }" }] }] },
    {
      code: "query Q($a: Int, $b: Int) { c(b: $b) }",
      errors: [{ suggestions: [{ output: "query Q($b: Int) { c(b: $b) }" }] }],
    },
  ],
});
