import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isAddition, isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { isOnSameLine } from "../../helpers/text/lines.js";
import { operatorRange } from "../../helpers/syntax/operators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow joining two string literals on one line",
      why: "One literal says the same, and can be searched for.",
      bad: ['const file = "index" + ".html";'],
      good: ['const file = "index.html";', 'const text = "one long line, " +\n  "and another";'],
    },
    messages: { twoLiterals: "Write these two strings as one." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        if (node.operator !== "+") return;
        let { left, right }: Record<"left" | "right", AST.Node> = node;
        while (isAddition(left)) left = left.right;
        while (isAddition(right)) right = right.left;
        if (!isStringOrTemplate(left) || !isStringOrTemplate(right) || !isOnSameLine(sourceCode, left, right)) return;
        context.report({ range: operatorRange(sourceCode, node), messageId: "twoLiterals" });
      },
    };
  },
});
