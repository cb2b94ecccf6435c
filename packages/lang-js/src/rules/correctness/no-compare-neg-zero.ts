import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { argumentText, type Code } from "../../helpers/fixes/code.js";
import { rewriting, type Rewrite } from "../../helpers/fixes/rewrites.js";
import { isNumberLiteral } from "../../helpers/syntax/literals.js";
import { isComparisonOperator, isUnary } from "../../helpers/syntax/operators.js";
import { hasComments } from "../../helpers/text/comments.js";

const ZERO: Code = { text: "0", form: "Primary" };

/** The tests that agree with a comparison, except that they tell the two zeros apart. */
const EXACT_TESTS = [
  { operator: "===", opening: "Object.is", form: "Call" },
  { operator: "!==", opening: "!Object.is", form: "Unary" },
] as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing with `-0`",
      why: "Comparison operators treat `-0` and `0` as equal. `Object.is` can tell them apart.",
      bad: ["if (offset === -0) flip();"],
      good: ["if (Object.is(offset, -0)) flip();"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      negativeZero: "`{{operator}}` treats `-0` and `0` as equal.",
      useZero: "Compare with `0`, which gives the same result.",
      useObjectIs: "Test for `-0` with `Object.is`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (!(isNegativeZero(left) || isNegativeZero(right)) || !isComparisonOperator(operator)) return;
        const operands = [left, right];
        const list = operands.map((operand) => argumentText(sourceCode, operand)).join(", ");
        const unsigned = operands.filter(isNegativeZero).map((zero): Rewrite => ({ node: zero, code: ZERO }));
        const exact = EXACT_TESTS.filter((test) => test.operator === operator).map(({ opening, form }): Rewrite => ({
          node,
          code: { text: `${opening}(${list})`, form },
          globals: ["Object"],
        }));
        context.report({
          node,
          messageId: "negativeZero",
          data: { operator },
          suggest: [
            { messageId: "useZero", fix: rewriting(sourceCode, unsigned) },
            { messageId: "useObjectIs", fix: rewriting(sourceCode, hasComments(sourceCode, node) ? [] : exact) },
          ],
        });
      },
    };
  },
});

function isNegativeZero(node: Node): boolean {
  return isUnary(node, "-") && isNumberLiteral(node.argument) && node.argument.value === 0;
}
