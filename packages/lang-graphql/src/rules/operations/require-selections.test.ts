import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { withSchema } from "../examples.js";
import rule from "./require-selections.js";

new RuleTester({ language: graphql }).run("require-selections", rule, {
  valid: [
    withSchema("{ viewer { ... on User { id } } }"),
    withSchema("{ viewer { ...Unknown } }"),
    withSchema("{ viewer { name } }", [{ fieldName: ["id", "name"] }]),
  ],
  invalid: [
    { ...withSchema("{ viewer { name } }"), errors: [{ suggestions: [{ output: "{ viewer { id name } }" }] }] },
    {
      ...withSchema("{ viewer { login } }", [{ fieldName: ["id", "name", "other"], requireAllFields: true }]),
      errors: 2,
    },
    {
      code: "{ thing { ...A } }",
      languageOptions: { schema: "s.graphql" },
      files: {
        "s.graphql": "type Query { thing: Thing } union Thing = A type A { id: ID, a: A }",
        "f.graphql": "fragment A on A { a { __typename } }",
      },
      errors: [
        { messageId: "missing", suggestions: [{ output: "{ thing { ... on A { id } ...A } }" }] },
        { messageId: "missingInFragment" },
      ],
    },
  ],
});
