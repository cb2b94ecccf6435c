import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema } from "../examples.js";
import rule from "./strict-id-in-types.js";

new RuleTester({ language: graphql }).run("strict-id-in-types", rule, {
  valid: [
    asSchema("type Query { a: Int } type A { b: Int } type BResult { b: Int }", [
      { exceptions: { types: ["A"], suffixes: ["Result"] } },
    ]),
  ],
  invalid: [
    { ...asSchema("type A { id: ID!, key: ID! } type B { id: ID }", [{ acceptedIdNames: ["id", "key"] }]), errors: 2 },
  ],
});
