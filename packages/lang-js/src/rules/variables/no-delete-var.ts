import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `delete` on a variable",
      why: "`delete` removes properties. On a declared variable it does nothing, and in strict code it is a syntax error.",
      bad: [{ code: "var cache; delete cache;", languageOptions: { sourceType: "script" } }],
      good: ["delete cache.entry;"],
      recommended: true,
    },
    messages: { variable: "`delete` removes properties, not variables." },
  },
  create(context) {
    return {
      UnaryExpression(node) {
        if (node.operator === "delete" && node.argument.type === "Identifier")
          context.report({ node, messageId: "variable" });
      },
    };
  },
});
