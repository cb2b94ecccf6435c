import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema } from "../examples.js";
import rule from "./require-description.js";

new RuleTester({ language: graphql }).run("require-description", rule, {
  valid: [
    { code: "# Who is here\nquery { a }", options: [{ OperationDefinition: true }] },
    {
      code: "type A { a: Int } scalar B",
      options: [
        { types: true, ObjectTypeDefinition: false, ignoredSelectors: ["[type=ScalarTypeDefinition][name.value=B]"] },
      ],
    },
  ],
  invalid: [
    {
      ...asSchema('type Query { " " a: A } type Mutation { b: A } type A { c: Int }', [{ rootField: true }]),
      errors: 2,
    },
  ],
});
