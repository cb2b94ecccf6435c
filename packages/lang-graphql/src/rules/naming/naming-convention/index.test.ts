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
      code: "fragment ShelfRow__book_cover on Book { id }",
      options: [{ FragmentDefinition: { style: "PascalCase", requiredPattern: /__(?<snake_case>\w+)$/ } }],
    },
  ],
  invalid: [
    {
      code: "scalar HTTPDate",
      options: [{ types: "snake_case" }],
      errors: [
        {
          message: "The name of the scalar `HTTPDate` must be in snake_case.",
          suggestions: [{ output: "scalar http_date" }],
        },
      ],
    },
    { code: "{ _a: b }", errors: [{ messageId: "underscore", suggestions: [{ output: "{ a: b }" }] }] },
    {
      code: "query OldLoans { a } query oldFines { b }",
      options: [{ OperationDefinition: { forbiddenPatterns: ["/^old/i"] } }],
      errors: 2,
    },
    {
      code: "type Loan { due: Date, renewedOn: Date, days: Int } interface Dated { start: Date }",
      options: [
        {
          "FieldDefinition[gqlType.name.value=Date][parent.type=ObjectTypeDefinition]": {
            requiredSuffixes: ["On", "At"],
          },
        },
      ],
      errors: [
        {
          column: 13,
          suggestions: ["dueOn", "dueAt"].map((name) => ({
            output: `type Loan { ${name}: Date, renewedOn: Date, days: Int } interface Dated { start: Date }`,
          })),
        },
      ],
    },
    {
      code: "fragment ShelfRow__bookCover on Book { id }",
      options: [{ FragmentDefinition: { style: "PascalCase", requiredPattern: /__(?<snake_case>\w+)$/ } }],
      errors: [{ suggestions: [{ output: "fragment ShelfRow__book_cover on Book { id }" }] }],
    },
    {
      code: "query ($_Shelf_: ID) { a }",
      options: [{ VariableDefinition: { prefix: "the" }, allowLeadingUnderscore: true }],
      errors: [
        {
          message: "The name of the variable `_Shelf_` must start with `the`.",
          suggestions: [{ output: "query ($_theShelf_: ID) { a }" }],
        },
        {
          message: "The name `_Shelf_` must not end with an underscore.",
          suggestions: [{ output: "query ($_Shelf: ID) { a }" }],
        },
      ],
    },
  ],
});
