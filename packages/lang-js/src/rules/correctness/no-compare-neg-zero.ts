import type { Fix, Fixer } from "@polyglint/core";
import type { BinaryExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isGlobalAvailable } from "../../helpers/scopes/globals.js";
import { isNumberLiteral } from "../../helpers/syntax/literals.js";
import { isComparisonOperator, isUnary } from "../../helpers/syntax/operators.js";
import { argumentText } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing with `-0`",
      why: "No operator tells `-0` from `0`. `Object.is` does.",
      bad: ["if (offset === -0) flip();"],
      good: ["if (Object.is(offset, -0)) flip();"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      negativeZero: "`{{operator}}` does not tell -0 from 0.",
      useZero: "Compare with 0, which does the same.",
      useObjectIs: "Test for -0 with `Object.is`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    function* dropSigns(fixer: Fixer, { left, right }: BinaryExpression): Iterable<Fix> {
      for (const side of [left, right].filter(isNegativeZero)) yield replaceExpression(sourceCode, fixer, side, "0");
    }

    function useObjectIs(fixer: Fixer, node: BinaryExpression): Fix | null {
      if (node.operator !== "===" && node.operator !== "!==") return null;
      if (hasComments(sourceCode, node) || !isGlobalAvailable(sourceCode, "Object", node)) return null;
      const operands = [node.left, node.right].map((side) => argumentText(sourceCode, side));
      return replaceExpression(
        sourceCode,
        fixer,
        node,
        `${node.operator === "!==" ? "!" : ""}Object.is(${operands.join(", ")})`,
      );
    }

    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (!(isNegativeZero(left) || isNegativeZero(right)) || !isComparisonOperator(operator)) return;
        context.report({
          node,
          messageId: "negativeZero",
          data: { operator },
          suggest: [
            { messageId: "useZero", fix: (fixer) => dropSigns(fixer, node) },
            { messageId: "useObjectIs", fix: (fixer) => useObjectIs(fixer, node) },
          ],
        });
      },
    };
  },
});

function isNegativeZero(node: Node): boolean {
  return isUnary(node, "-") && isNumberLiteral(node.argument) && node.argument.value === 0;
}
