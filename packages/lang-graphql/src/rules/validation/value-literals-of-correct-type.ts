import { Kind, ValuesOfCorrectTypeRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { withBoundedGuesses } from "./unknown-members.js";
import { specMessages, validateWith } from "./spec-rule.js";

const specRule = withBoundedGuesses(ValuesOfCorrectTypeRule, Kind.ENUM);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a literal value to fit the type that is expected",
      why: "The server rejects the whole operation.",
      bad: [withSchema('{ users(first: "ten") { id } }'), withSchema('{ users(filter: { nmae: "Ada" }) { id } }')],
      good: [withSchema("{ users(first: 10) { id } }")],
      recommended: true,
    },
    messages: specMessages,
    hasSuggestions: true,
  },
  create: (context) => validateWith(context, specRule, { suggests: true, findsUnknownNames: true }),
});
