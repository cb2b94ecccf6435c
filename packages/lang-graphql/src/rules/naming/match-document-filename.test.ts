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
      code: "subscription Returns { a }",
      filename: "on-desk.gql",
      options: [{ subscription: { prefix: "on-", suffix: ".live" } }],
      errors: ["Name the file `on-desk.live.gql`, not `on-desk.gql`."],
    },
    {
      code: "{ a }",
      filename: "a.graphql",
      options: [{ fileExtension: ".gql" }],
      errors: [{ messageId: "extension" }],
    },
    {
      code: "query Overdue { a }",
      filename: "a.gql",
      options: [{ query: "matchDocumentStyle" }],
      errors: ["Name the file `Overdue.gql`, not `a.gql`."],
    },
  ],
});
