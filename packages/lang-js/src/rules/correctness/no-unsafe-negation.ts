import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isComparisonOperator, isEqualityOperator } from "../../helpers/syntax/operators.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `!` on the left operand of `in` and `instanceof`",
      why: "`!key in map` means `(!key) in map`, not `!(key in map)`.",
      bad: [
        "if (!key in map) add(key);",
        { code: "if (!size < 3) grow();", options: [{ enforceForOrderingRelations: true }] },
      ],
      good: ["if (!(key in map)) add(key);"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        enforceForOrderingRelations: z.boolean().check(z.describe("Whether to also check `<`, `<=`, `>` and `>=`.")),
      }),
    ]),
    defaultOptions: [{ enforceForOrderingRelations: false }],
    messages: {
      negatesOperand: "`!` applies only to the left operand of `{{operator}}`.",
      negateAll: "Negate the whole test.",
      parenthesize: "Put the negation in parentheses, which keeps its meaning.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ enforceForOrderingRelations }] = context.options;
    return {
      BinaryExpression(node) {
        const { left, operator } = node;
        if (left.type !== "UnaryExpression" || left.operator !== "!") return;
        const isOrdering = isComparisonOperator(operator) && !isEqualityOperator(operator);
        if (!(isOrdering ? enforceForOrderingRelations : operator === "in" || operator === "instanceof")) return;
        if (isParenthesized(sourceCode, left)) return;
        const test: Range = [left.range[0] + 1, node.range[1]];
        context.report({
          node: left,
          messageId: "negatesOperand",
          data: { operator },
          suggest: [
            {
              messageId: "negateAll",
              fix: (fixer) => fixer.replaceTextRange(test, `(${sourceCode.text.slice(...test)})`),
            },
            {
              messageId: "parenthesize",
              fix: (fixer) => replaceExpression(sourceCode, fixer, left, `(${sourceCode.getText(left)})`),
            },
          ],
        });
      },
    };
  },
});
