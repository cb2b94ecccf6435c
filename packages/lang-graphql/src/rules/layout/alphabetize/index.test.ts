import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: graphql }).run("alphabetize", rule, {
  valid: [
    {
      code: "{ ...F id a z { x } ... on T { b } }",
      options: [{ selections: ["OperationDefinition"], groups: ["...", "id", "*", "{"] }],
    },
    { code: "{ a: z, b: y } fragment F on T { b a }", options: [{ selections: ["OperationDefinition"] }] },
    { code: "{ x(list: [B, A], object: { b: 1, a: 2 }) }", options: [{ values: true, arguments: ["Field"] }] },
  ],
  invalid: [
    {
      code: "extend input I { b: Int, a: Int } type T { b: Int, a: Int } extend enum E { B A }",
      options: [{ fields: ["InputObjectTypeDefinition"], values: true }],
      errors: 2,
      output: "extend input I { a: Int, b: Int } type T { b: Int, a: Int } extend enum E { A B }",
    },
    {
      code: 'enum E {\n  # c\n  C # see\n  "b"\n  B\n  A, # ay\n}',
      options: [{ values: true }],
      errors: 2,
      output: 'enum E {\n  A # ay\n  "b"\n  B\n  # c\n  C, # see\n}',
    },
    {
      code: "query ($b: Int, $a: Int) { x }",
      options: [{ variables: true }],
      errors: 1,
      output: "query ($a: Int, $b: Int) { x }",
    },
    {
      code: "{ x(b: 1 # bee\n a: 2) }",
      options: [{ arguments: ["Field"] }],
      errors: 1,
      output: "{ x(a: 2\n b: 1 # bee\n) }",
    },
    {
      code: '#import "./x.graphql"\nscalar B\n\nscalar A',
      options: [{ definitions: true }],
      errors: 1,
      output: '#import "./x.graphql"\nscalar A\n\nscalar B',
    },
    { code: "{b{x}a}", options: [{ selections: ["OperationDefinition"] }], errors: 1, output: "{a b{x}}" },
    { code: "mutation { b a }", options: [{ selections: ["OperationDefinition"] }], errors: 1, output: null },
  ],
});
