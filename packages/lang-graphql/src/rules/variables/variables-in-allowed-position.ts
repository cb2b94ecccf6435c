import { VariablesInAllowedPositionRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "../validation/spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a variable's type to fit each place where it is used",
      why: "The server rejects the whole operation, whatever the variable's value.",
      bad: [withSchema("query User($id: ID) { user(id: $id) { id } }")],
      good: [withSchema("query User($id: ID!) { user(id: $id) { id } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, VariablesInAllowedPositionRule, { needsWholeNodes: true }),
});
