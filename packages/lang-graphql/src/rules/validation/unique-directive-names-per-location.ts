import { UniqueDirectivesPerLocationRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a directive twice in one place, unless it is repeatable",
      why: "The server rejects the whole document.",
      bad: ["{ viewer @skip(if: true) @skip(if: false) { id } }"],
      good: ["{ viewer @skip(if: true) @include(if: false) { id } }"],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, UniqueDirectivesPerLocationRule, { schema: "optional", sign: "@" }),
});
