import { PossibleFragmentSpreadsRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a fragment whose type can never apply where it is spread",
      why: "Such a fragment would never select anything, and the server rejects it.",
      bad: [withSchema("{ viewer { ... on Post { title } } }")],
      good: [withSchema("{ viewer { ... on User { name } } }")],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, PossibleFragmentSpreadsRule),
});
