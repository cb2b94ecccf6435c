import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { fold, type Folded } from "../../helpers/values/constant-folding.js";
import { isStaticTemplate } from "../../helpers/syntax/literals.js";
import { isSamePlace } from "../../helpers/syntax/access-paths.js";
import { isComparisonOperator, isUnary, operatorRange } from "../../helpers/syntax/operators.js";
import { isBetweenParentheses, rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { asWritten, type Code, textAs } from "../../helpers/fixes/code.js";
import { editedText } from "../../helpers/fixes/edits.js";
import { infix } from "../../helpers/fixes/grammar.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a literal to stand on one side of a comparison",
      why: "A condition reads like a sentence when the thing that is tested comes first.",
      bad: ["const isLast = 0 === queue.length;"],
      good: ["const isLast = queue.length === 0;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.enum(["always", "never"]),
      z.strictObject({ exceptRange: z.boolean(), onlyEquality: z.boolean() }),
    ]),
    defaultOptions: ["never", { exceptRange: false, onlyEquality: false }],
    messages: { wrongSide: 'Put the literal on the {{side}} of "{{operator}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { exceptRange, onlyEquality }] = context.options;
    const [side, otherSide] = mode === "always" ? (["left", "right"] as const) : (["right", "left"] as const);
    return {
      BinaryExpression(node) {
        const { operator } = node;
        if (!isComparisonOperator(operator) || !literalOf(node[otherSide]) || literalOf(node[side])) return;
        if (onlyEquality && operator !== "==" && operator !== "===") return;
        if (exceptRange && isRangeTest(sourceCode, node.parent)) return;
        context.report({
          node,
          messageId: "wrongSide",
          data: { side, operator },
          fix: (fixer) => replaceExpression(sourceCode, fixer, node, mirrored(sourceCode, node)),
        });
      },
    };
  },
});

/** A literal, a negative number or a template without `${}`. */
function literalOf(node: AST.Node): Folded {
  if (node.type === "Literal") return node;
  const isNegative = isUnary(node, "-") && node.argument.type === "Literal" && /^[\d.]/.test(node.argument.raw);
  return isNegative || isStaticTemplate(node) ? fold(node) : undefined;
}

/** `(0 <= a && a < 9)` or `(a < 0 || 9 <= a)`, with the parentheses. */
function isRangeTest(sourceCode: SourceCode, node: AST.Node): boolean {
  if (node.type !== "LogicalExpression" || node.operator === "??") return false;
  const { left, right } = node;
  if (!isAscending(left) || !isAscending(right)) return false;
  const [inner, outer] = node.operator === "&&" ? (["right", "left"] as const) : (["left", "right"] as const);
  if (!isSamePlace(left[inner], right[outer])) return false;
  const [low, high] = [literalOf(left[outer]), literalOf(right[inner])];
  const isOrdered = !low || !high || (low.value as number) <= (high.value as number);
  return isOrdered && isBetweenParentheses(sourceCode, node);
}

function isAscending(node: AST.Node): node is AST.BinaryExpression {
  return node.type === "BinaryExpression" && (node.operator === "<" || node.operator === "<=");
}

function mirrored(sourceCode: SourceCode, node: AST.BinaryExpression): Code {
  const { form, left, right } = infix(node.operator);
  const text = editedText(sourceCode, node.range, [
    { range: rangeWithParentheses(sourceCode, node.left), text: textAs(left, asWritten(sourceCode, node.right)) },
    {
      range: operatorRange(sourceCode, node),
      text: node.operator.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<")),
    },
    { range: rangeWithParentheses(sourceCode, node.right), text: textAs(right, asWritten(sourceCode, node.left)) },
  ]);
  return { text, form };
}
