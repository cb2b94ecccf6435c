import { UniqueArgumentNamesRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow passing an argument twice",
      why: "The server rejects the whole operation.",
      bad: ["{ users(first: 1, first: 2) { id } }"],
      good: ["{ users(first: 1) { id } }"],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, UniqueArgumentNamesRule, { schema: "unused", sign: "(" }),
});
