import * as z from "zod/mini";
import type { BinaryExpression, Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isComparisonOperator, isEqualityOperator } from "../../../helpers/syntax/operators.js";
import { isConstant } from "../constant-expressions.js";
import {
  hasFixedNullishness,
  isFixedAgainstBoolean,
  isFixedBoolean,
  isFixedValue,
  isLooselyFixedAgainstBoolean,
  isNewObject,
  isNullish,
} from "./operands.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a comparison or a logical operator whose outcome is fixed",
      why: "It usually comes from a wrong idea of precedence, or from comparing objects as if by their content.",
      bad: [
        "const total = base + extra ?? 0;",
        "if (items === []) stop();",
        { code: "1 < 2;", options: [{ checkRelationalComparisons: true }] },
      ],
      good: ["const total = base + (extra ?? 0);", "if (items.length === 0) stop();"],
      recommended: true,
    },
    schema: z.tuple([z.strictObject({ checkRelationalComparisons: z.boolean() })]),
    defaultOptions: [{ checkRelationalComparisons: false }],
    messages: {
      fixedBranch: "With this on its left, `{{operator}}` always takes the same side.",
      fixedResult: "With this operand, `{{operator}}` always gives the same result.",
      newObject: "A new object equals no other, so `{{operator}}` always gives the same result.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkRelationalComparisons }] = context.options;

    function isFixedAgainst(node: Node, other: Node, isStrict: boolean): boolean {
      if (isNullish(sourceCode, other)) return hasFixedNullishness(sourceCode, node);
      if (!isFixedBoolean(sourceCode, other)) return false;
      return isStrict ? isFixedAgainstBoolean(sourceCode, node) : isLooselyFixedAgainstBoolean(sourceCode, node);
    }

    function checkEquality({ left, operator, right }: BinaryExpression): void {
      const isStrict = operator === "===" || operator === "!==";
      const fixed = isFixedAgainst(right, left, isStrict) ? right : isFixedAgainst(left, right, isStrict) && left;
      if (fixed) return context.report({ node: fixed, messageId: "fixedResult", data: { operator } });
      const isLeftNew = isNewObject(sourceCode, left);
      const isRightNew = isNewObject(sourceCode, right);
      if (isStrict ? isLeftNew || isRightNew : isLeftNew && isRightNew) {
        context.report({ node: isLeftNew ? left : right, messageId: "newObject", data: { operator } });
      }
    }

    return {
      LogicalExpression({ left, operator }) {
        const isFixed =
          operator === "??" ? hasFixedNullishness(sourceCode, left) : isConstant(sourceCode, left, "truthiness");
        if (isFixed) context.report({ node: left, messageId: "fixedBranch", data: { operator } });
      },
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (isEqualityOperator(operator)) return checkEquality(node);
        if (!checkRelationalComparisons || !isComparisonOperator(operator)) return;
        if (isFixedValue(sourceCode, left) && isFixedValue(sourceCode, right))
          context.report({ node, messageId: "fixedResult", data: { operator } });
      },
    };
  },
});
