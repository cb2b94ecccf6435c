import { ScalarLeafsRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { isCompletedBy } from "./conventions.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require selections on objects, and disallow them on scalars and enums",
      why: "A query must list the fields that it wants from each object. Scalars and enums have no fields.",
      bad: [withSchema("{ viewer }"), withSchema("{ viewer { name { length } } }")],
      good: [withSchema("{ viewer { name } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) =>
    validateWith(context, ScalarLeafsRule, {
      needsWholeNodes: true,
      // urql fills in the selections of a field with `@populate`.
      allows: (node) => isCompletedBy("populate", context.sourceCode.parserServices, node),
    }),
});
