import { OverlappingFieldsCanBeMergedRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { takesFragmentArgument } from "./conventions.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow selecting different fields under one name or alias",
      why: "The response can hold only one value under each key.",
      bad: [withSchema("{ viewer { label: id, label: name } }")],
      good: [withSchema("{ viewer { id, label: name } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) =>
    validateWith(context, OverlappingFieldsCanBeMergedRule, {
      needsWholeNodes: true,
      allowsAnyWith: takesFragmentArgument,
    }),
});
