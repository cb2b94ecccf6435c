import { VariablesAreInputTypesRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "../validation/spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a variable to have a scalar, enum or input type",
      why: "Values of other types cannot be sent to a server.",
      bad: [withSchema("query Users($filter: User) { users { id } }")],
      good: [withSchema("query Users($filter: Filter) { users(filter: $filter) { id } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, VariablesAreInputTypesRule, { sign: "$" }),
});
