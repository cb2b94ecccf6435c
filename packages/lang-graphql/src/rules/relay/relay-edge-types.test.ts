import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema } from "../examples.js";
import rule from "./relay-edge-types.js";

new RuleTester({ language: graphql }).run("relay-edge-types", rule, {
  valid: [
    asSchema("type AConnection { edges: [Link], all: [A] } type Link { node: A, cursor: ID } type A { a: Int }", [
      { withEdgeSuffix: false, shouldImplementNode: false, listTypeCanWrapOnlyEdgeType: false },
    ]),
  ],
  invalid: [
    {
      ...asSchema("type AConnection { edges: [Link], all: [A] } type Link { node: A, cursor: ID } type A { a: Int }"),
      errors: 3,
    },
  ],
});
