import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow conditional expressions",
      why: "Some teams find `if` statements easier to read and to step through.",
      bad: ['const label = open ? "Close" : "Open";'],
      good: ['let label = "Open";\nif (open) label = "Close";'],
    },
    messages: { ternary: "Use an `if` statement instead of this conditional expression." },
  },
  create(context) {
    return {
      ConditionalExpression(node) {
        context.report({ node, messageId: "ternary" });
      },
    };
  },
});
