import { LoneAnonymousOperationRule } from "graphql";
import { defineRule } from "../../define-rule.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require an anonymous operation to be the only one in its document",
      why: "A request picks one of several operations by its name.",
      bad: ["{ viewer { id } }\nquery Users { users { id } }"],
      good: ["{ viewer { id } }"],
      recommended: true,
    },
    messages: specMessages,
  },
  create: (context) => validateWith(context, LoneAnonymousOperationRule, { schema: "unused", needsWholeNodes: true }),
});
