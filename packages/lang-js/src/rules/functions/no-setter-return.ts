import { defineRule } from "../../define-rule.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { isAccessor } from "../../helpers/syntax/property-descriptors.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a value from a setter",
      why: "JavaScript ignores the value that a setter returns.",
      bad: ["const box = { set size(value) { return resize(value); } };"],
      good: ["const box = { set size(value) { if (!value) return; resize(value); } };"],
      recommended: true,
    },
    messages: { ignored: "The value that a setter returns is ignored." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ReturnStatement(node) {
        const owner = node.argument && enclosingFunction(node);
        if (owner && isAccessor(sourceCode, owner, "set")) context.report({ node, messageId: "ignored" });
      },
      ArrowFunctionExpression(node) {
        if (node.expression && isAccessor(sourceCode, node, "set"))
          context.report({ node: node.body, messageId: "ignored" });
      },
    };
  },
});
