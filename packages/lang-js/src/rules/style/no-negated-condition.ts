import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a negated condition where there are two branches",
      why: "The `else` of a negation is a double negative. Swapping the branches removes it.",
      bad: ["if (!ready) wait(); else start();", 'const label = count !== 1 ? "items" : "item";'],
      good: ["if (ready) start(); else wait();", "if (!ready) wait();"],
    },
    messages: { negated: "Remove the negation from this condition, and swap the two branches." },
  },
  create(context) {
    return {
      IfStatement(node) {
        if (node.alternate && node.alternate.type !== "IfStatement" && isNegated(node.test))
          context.report({ node, messageId: "negated" });
      },
      ConditionalExpression(node) {
        if (isNegated(node.test)) context.report({ node, messageId: "negated" });
      },
    };
  },
});

function isNegated(test: AST.Node): boolean {
  if (test.type === "UnaryExpression") return test.operator === "!";
  return test.type === "BinaryExpression" && (test.operator === "!=" || test.operator === "!==");
}
