import { KnownArgumentNamesRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an argument that its field or directive does not have",
      why: "The server rejects the whole operation.",
      bad: [withSchema("{ users(frist: 1) { id } }")],
      good: [withSchema("{ users(first: 1) { id } }")],
      recommended: true,
    },
    messages: specMessages,
    hasSuggestions: true,
  },
  create: (context) =>
    validateWith(context, KnownArgumentNamesRule, { sign: "(", suggests: true, findsUnknownNames: true }),
});
