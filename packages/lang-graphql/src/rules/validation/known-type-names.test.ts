import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { asSchema, withSchema } from "../examples.js";
import rule from "./known-type-names.js";

const fields = (count, typeOf) => Array.from({ length: count }, (_, n) => `f${n}: ${typeOf(n)}`).join(" ");

new RuleTester({ language: graphql }).run("known-type-names", rule, {
  valid: [withSchema("type Shelf { weight: Float, next: Shelf }")],
  invalid: [
    {
      ...withSchema("type Shelf { next: Shelv, owner: Usr }"),
      errors: [
        "The schema has no type named `Shelv`. The closest name is `Shelf`.",
        "The schema has no type named `Usr`. The closest name is `User`.",
      ],
    },
    // One name counts once against the limit on guesses, however often it is used.
    {
      ...asSchema(`scalar Date type Query { ${fields(60, () => "Dat")} }`),
      errors: Array(60).fill({ suggestions: 1 }),
    },
    {
      ...asSchema(`scalar Date type Query { ${fields(60, (n) => `Date${n}`)} }`),
      errors: [...Array(50).fill({ suggestions: 1 }), ...Array(10).fill({ suggestions: 0 })],
    },
  ],
});
