import { ProvidedRequiredArgumentsRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { isCompletedBy } from "./conventions.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require passing each argument that is non-null and has no default",
      why: "The server rejects the whole operation.",
      bad: [withSchema("{ user { id } }")],
      good: [withSchema("{ user(id: 1) { id } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) =>
    validateWith(context, ProvidedRequiredArgumentsRule, {
      needsWholeNodes: true,
      // Relay's compiler passes `supported` to a field with `@match`.
      allows: (node) => isCompletedBy("match", context.sourceCode.parserServices, node),
    }),
});
