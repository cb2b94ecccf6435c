import { FieldsOnCorrectTypeRule, Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { withBoundedGuesses } from "./unknown-members.js";
import { specMessages, validateWith } from "./spec-rule.js";

const specRule = withBoundedGuesses(FieldsOnCorrectTypeRule, Kind.FIELD);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow selecting a field that its type does not have",
      why: "The server rejects the whole operation.",
      bad: [withSchema("{ viewer { nmae } }")],
      good: [withSchema("{ viewer { name } }")],
      recommended: true,
    },
    messages: specMessages,
    hasSuggestions: true,
  },
  create: (context) => validateWith(context, specRule, { suggests: true, findsUnknownNames: true }),
});
