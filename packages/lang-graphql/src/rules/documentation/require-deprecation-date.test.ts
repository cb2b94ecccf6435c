import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./require-deprecation-date.js";

new RuleTester({ language: graphql }).run("require-deprecation-date", rule, {
  valid: [{ code: 'scalar A @deprecated(until: "29/02/2996")', options: [{ argumentName: "until" }] }],
  invalid: ["29/02/2999", "01/13/2999", "1/1/2999"].map((date) => ({
    code: `scalar A @deprecated(deletionDate: "${date}")`,
    errors: [{ messageId: "malformed" }],
  })),
});
