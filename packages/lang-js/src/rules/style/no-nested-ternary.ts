import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a conditional expression as a branch of another",
      why: "It is hard to see which `:` belongs to which `?`.",
      bad: ['const size = big ? "L" : small ? "S" : "M";'],
      good: ['const size = big ? "L" : "M";'],
    },
    messages: { nested: "This conditional expression contains another one. Use `if` statements instead." },
  },
  create(context) {
    return {
      ConditionalExpression(node) {
        if (node.consequent.type === "ConditionalExpression" || node.alternate.type === "ConditionalExpression")
          context.report({ node, messageId: "nested" });
      },
    };
  },
});
