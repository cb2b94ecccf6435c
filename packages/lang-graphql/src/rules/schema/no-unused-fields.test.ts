import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema } from "../examples.js";
import rule from "./no-unused-fields.js";

new RuleTester({ language: graphql }).run("no-unused-fields", rule, {
  valid: [
    asSchema(
      "type Query { i: I } interface I { a: Int } type A implements I { a: Int, b: Int }",
      [{ ignoredFieldSelectors: ["[name.value=b]"] }],
      "{ i { a } }",
    ),
  ],
  invalid: [
    {
      ...asSchema("type Query { a: Int, b: Int }", [], "{ b: a }"),
      errors: [{ suggestions: [{ output: "type Query { a: Int }" }] }],
    },
  ],
});
