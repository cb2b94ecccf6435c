import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./input-name.js";

new RuleTester({ language: graphql }).run("input-name", rule, {
  valid: [
    "type Query { a(id: ID): Int }",
    {
      code: "type Mutation { add(input: AddInput): Int }",
      options: [{ checkInputType: true, caseSensitiveInputType: false }],
    },
  ],
  invalid: [
    {
      code: "extend type Query { a(id: [ID]): Int }",
      options: [{ checkQueries: true, checkInputType: true }],
      errors: [
        { messageId: "argument", suggestions: 1 },
        { messageId: "type", suggestions: [{ output: "extend type Query { a(id: [aInput]): Int }" }] },
      ],
    },
  ],
});
