import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import { withSchema } from "../examples.js";
import rule from "./fields-on-correct-type.js";

new RuleTester({ language: graphql }).run("fields-on-correct-type", rule, {
  valid: ["{ withoutSchema }", withSchema("{ __typename viewer { __typename } }")],
  invalid: [
    {
      ...withSchema("{ viewer { label: nmae } }"),
      errors: [{ column: 19, endColumn: 23, suggestions: [{ output: "{ viewer { label: name } }" }] }],
    },
  ],
});
