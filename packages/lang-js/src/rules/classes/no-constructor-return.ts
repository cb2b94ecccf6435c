import { defineRule } from "../../define-rule.js";
import { enclosingFunction, functionKind } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a value from a constructor",
      why: "A returned object replaces the new instance, and any other value is ignored.",
      bad: ["class Pool { constructor() { return shared; } }"],
      good: ["class Pool { constructor(size) { if (!size) return; this.fill(size); } }"],
    },
    messages: { returnsValue: "A constructor should not return a value." },
  },
  create(context) {
    return {
      ReturnStatement(node) {
        const owner = node.argument && enclosingFunction(node);
        if (owner && functionKind(owner) === "constructor") context.report({ node, messageId: "returnsValue" });
      },
    };
  },
});
