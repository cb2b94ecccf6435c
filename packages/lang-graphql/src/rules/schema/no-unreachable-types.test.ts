import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema } from "../examples.js";
import rule from "./no-unreachable-types.js";

new RuleTester({ language: graphql }).run("no-unreachable-types", rule, {
  valid: [
    asSchema(
      "type Query { a: I @auth } interface I { a: Int } type A implements I { a: Int } directive @auth(r: R) on FIELD_DEFINITION enum R { X } directive @live on QUERY",
    ),
  ],
  invalid: [
    {
      ...asSchema("type Query { a: Int }\ntype A { a: A }\nextend type A { b: Int }"),
      errors: [
        { line: 2, suggestions: 1 },
        { line: 3, suggestions: 1 },
      ],
    },
  ],
});
