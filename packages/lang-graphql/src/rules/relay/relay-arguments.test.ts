import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./relay-arguments.js";

new RuleTester({ language: graphql }).run("relay-arguments", rule, {
  valid: [{ code: "type A { b(first: Int!, after: Cursor): BConnection }", options: [{ includeBoth: false }] }],
  invalid: [
    { code: "type A { b(first: Int, before: ID): BConnection }", errors: [{ messageId: "none" }] },
    {
      code: "type A { b(first: Int, after: ID, last: Int): BConnection }",
      options: [{ includeBoth: false }],
      errors: ["The field `b` needs the argument `before`, with a scalar type."],
    },
    {
      code: "type A { b(first: ID, after: A): BConnection }",
      errors: [
        { messageId: "missing" },
        { messageId: "missing" },
        { messageId: "wrongType" },
        { messageId: "wrongType" },
      ],
    },
  ],
});
