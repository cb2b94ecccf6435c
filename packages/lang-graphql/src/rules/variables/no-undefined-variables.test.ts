import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./no-undefined-variables.js";

new RuleTester({ language: graphql }).run("no-undefined-variables", rule, {
  valid: [
    "fragment F on Q { a(b: $c) }",
    '{ ...F } fragment F on Q @argumentDefinitions(c: { type: "Int" }) { a(b: $c) }',
  ],
  invalid: [
    {
      code: "{ ...F }",
      files: { "f.graphql": "fragment F on Q { ...G } fragment G on Q { a(b: $c) }" },
      errors: [{ column: 6, message: "The anonymous query does not declare `$c`, which the fragment `G` uses." }],
    },
  ],
});
