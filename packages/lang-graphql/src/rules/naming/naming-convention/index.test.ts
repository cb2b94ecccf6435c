import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: graphql }).run("naming-convention", rule, {
  valid: [
    "{ __typename _id }",
    {
      code: "type _A_ { b: Int }",
      options: [{ types: "PascalCase", allowLeadingUnderscore: true, allowTrailingUnderscore: true }],
    },
    {
      code: "type a { _id: ID }",
      options: [
        {
          types: "PascalCase",
          ObjectTypeDefinition: "camelCase",
          FieldDefinition: { style: "camelCase", ignorePattern: "^_id$" },
        },
      ],
    },
    {
      code: "fragment UserCard_user on User { id }",
      options: [{ FragmentDefinition: { style: "PascalCase", requiredPattern: /_(?<camelCase>.+)$/ } }],
    },
  ],
  invalid: [
    {
      code: "scalar HTTPDate",
      options: [{ types: "snake_case" }],
      errors: [
        {
          message: 'The name of the scalar "HTTPDate" must be in snake_case.',
          suggestions: [{ output: "scalar http_date" }],
        },
      ],
    },
    { code: "{ _a: b }", errors: [{ messageId: "underscore", suggestions: [{ output: "{ a: b }" }] }] },
    {
      code: "query GetA { a } query getB { b }",
      options: [{ OperationDefinition: { forbiddenPatterns: ["/^get/i"] } }],
      errors: 2,
    },
    {
      code: "type A { on: Boolean, isOff: Boolean, n: Int }",
      options: [
        {
          "FieldDefinition[gqlType.name.value=Boolean][parent.type=ObjectTypeDefinition]": {
            requiredPrefixes: ["is", "has"],
          },
        },
      ],
      errors: [{ column: 10, suggestions: 2 }],
    },
  ],
});
