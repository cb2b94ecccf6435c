import { defineRule } from "../../define-rule.js";
import { isComparisonOperator } from "../../helpers/syntax/operators.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing an expression with itself",
      why: "One side is probably a typo. To test for `NaN`, use `Number.isNaN`.",
      bad: ["if (total === total) save();"],
      good: ["if (total === expected) save();"],
    },
    messages: { same: "Both sides of this comparison are the same." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        if (isComparisonOperator(node.operator) && haveSameTokens(sourceCode, node.left, node.right))
          context.report({ node, messageId: "same" });
      },
    };
  },
});
