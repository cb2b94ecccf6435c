import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./match-document-filename.js";

new RuleTester({ language: graphql }).run("match-document-filename", rule, {
  valid: [
    {
      code: "fragment F on T { a } mutation ADD_USER { a }",
      filename: "addUser.mutation.gql",
      options: [{ mutation: { style: "camelCase", suffix: ".mutation" }, fragment: "kebab-case" }],
    },
    { code: "query A { a }", filename: "query.any.graphql", options: [{ query: { prefix: "query." } }] },
  ],
  invalid: [
    {
      code: "{ a }",
      filename: "a.graphql",
      options: [{ fileExtension: ".gql" }],
      errors: [{ messageId: "extension" }],
    },
    {
      code: "query ById { a }",
      filename: "a.gql",
      options: [{ query: "matchDocumentStyle" }],
      errors: ['Name the file "ById.gql", not "a.gql".'],
    },
  ],
});
