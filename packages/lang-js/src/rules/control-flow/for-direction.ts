import type { Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { staticValueOf } from "../../helpers/values/static-value.js";

const SIGNS: Partial<Record<string, number>> = { "++": 1, "+=": 1, "--": -1, "-=": -1 };

/** The types that `+=` adds as numbers. */
const NUMERIC = new Set(["number", "bigint", "boolean"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a `for` loop's counter to move towards its limit",
      why: "A counter that moves away from the limit makes the loop run forever, or not at all.",
      bad: ["for (let row = rows.length - 1; row >= 0; row++) draw(rows[row]);"],
      good: ["for (let row = rows.length - 1; row >= 0; row--) draw(rows[row]);"],
      recommended: true,
    },
    messages: { movesAway: "The counter `{{name}}` moves away from the limit in the loop's condition." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ForStatement({ test, update, body, range: [start] }) {
        if (!update || test?.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return;
        // The loop runs while one operand is below the other. It ends if the lower one rises or the higher one falls.
        const [lower, higher] = test.operator.startsWith("<") ? [test.left, test.right] : [test.right, test.left];
        for (const [target, amount] of netChangesOf(sourceCode, update)) {
          const widensGap = amount < 0 ? lower : amount > 0 ? higher : undefined;
          if (widensGap?.type !== "Identifier" || widensGap.name !== target) continue;
          const range: Range = [start, previousTokenEnd(sourceCode, body.range[0])];
          context.report({ range, messageId: "movesAway", data: { name: target } });
        }
      },
    };
  },
});

/** By how much an expression changes each variable that it assigns to. NaN stands for an unknown amount. */
function netChangesOf(
  sourceCode: SourceCode,
  expression: Node,
  changes = new Map<string, number>(),
): Map<string, number> {
  const add = (target: Node, operator: string, amount: unknown): void => {
    if (target.type !== "Identifier") return;
    const change = NUMERIC.has(typeof amount) ? (SIGNS[operator] ?? NaN) * Number(amount) : NaN;
    changes.set(target.name, (changes.get(target.name) ?? 0) + change);
  };
  if (expression.type === "UpdateExpression") add(expression.argument, expression.operator, 1);
  else if (expression.type === "AssignmentExpression")
    add(expression.left, expression.operator, staticValueOf(sourceCode, expression.right)?.value);
  else if (expression.type === "SequenceExpression")
    for (const part of expression.expressions) netChangesOf(sourceCode, part, changes);
  return changes;
}
