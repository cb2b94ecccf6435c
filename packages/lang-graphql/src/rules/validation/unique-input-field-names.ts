import { UniqueInputFieldNamesRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow setting a field of an input object twice",
      why: "The server rejects the whole operation.",
      bad: ['{ users(filter: { name: "a", name: "b" }) { id } }'],
      good: ['{ users(filter: { name: "a" }) { id } }'],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, UniqueInputFieldNamesRule, { schema: "unused" }),
});
