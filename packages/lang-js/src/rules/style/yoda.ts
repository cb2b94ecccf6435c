import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { fold } from "../../helpers/values/constant-folding.js";
import { literalAsString } from "../../helpers/syntax/literals.js";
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
      description: "Require literals to be on the same side of every comparison",
      why: "A condition reads like a sentence when the thing that is tested comes first.",
      bad: ["const isLast = 0 === queue.length;"],
      good: ["const isLast = queue.length === 0;"],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .enum(["always", "never"])
        .check(z.describe('`never` requires `color === "red"`, and `always` requires `"red" === color`.')),
      z.strictObject({
        exceptRange: z
          .boolean()
          .check(z.describe("Whether to allow a range test in parentheses, such as `(0 <= x && x < 10)`.")),
        onlyEquality: z.boolean().check(z.describe("Whether to check only `==` and `===`.")),
      }),
    ]),
    defaultOptions: ["never", { exceptRange: false, onlyEquality: false }],
    messages: { wrongSide: "Put the literal on the {{side}} of `{{operator}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { exceptRange, onlyEquality }] = context.options;
    const [side, otherSide] = mode === "always" ? (["left", "right"] as const) : (["right", "left"] as const);
    return {
      BinaryExpression(node) {
        const { operator } = node;
        if (!isComparisonOperator(operator) || !isLiteral(node[otherSide]) || isLiteral(node[side])) return;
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

/** Whether an expression spells out its value. The sign of a negative number is part of the spelling. */
function isLiteral(node: AST.Node): boolean {
  if (!isUnary(node, "-")) return literalAsString(node) !== undefined;
  return node.argument.type === "Literal" && ["number", "bigint"].includes(typeof node.argument.value);
}

/** Whether a condition in parentheses says that a value lies in an interval, `(0 <= a && a < 9)`, or outside one. */
function isRangeTest(sourceCode: SourceCode, node: AST.Node): boolean {
  const [low, value, sameValue, high] = numberLineOf(node);
  if (!low || !value || !sameValue || !high || !isSamePlace(value, sameValue)) return false;
  const bounds = [low, high].filter(isLiteral).map((bound) => fold(bound)?.value as number);
  return isBetweenParentheses(sourceCode, node) && bounds.slice(1).every((upper) => bounds[0]! <= upper);
}

/**
 * The operands of two comparisons with `<` or `<=`, in the order that the condition gives them: `0, a, a, 9` for
 * `0 <= a && a < 9`. `a < 0 || 9 <= a` is the negation of that, and gives the same.
 */
function numberLineOf(node: AST.Node): AST.Node[] {
  if (node.type !== "LogicalExpression" || node.operator === "??") return [];
  return [node.left, node.right].flatMap((test) => {
    if (test.type !== "BinaryExpression" || !/^<=?$/.test(test.operator)) return [];
    return node.operator === "&&" ? [test.left, test.right] : [test.right, test.left];
  });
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
