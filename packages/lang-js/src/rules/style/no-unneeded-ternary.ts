import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isComparisonOperator, isEqualityOperator, operatorRange } from "../../helpers/syntax/operators.js";
import { rangeWithParentheses, textWithParentheses } from "../../helpers/text/parentheses.js";
import { operandText, Precedence, precedenceOf } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isTypeWrapper } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a conditional expression that a simpler one can replace",
      why: "A condition is a truth value already, and `||` gives a default without repeating a name.",
      bad: ["const isEmpty = count === 0 ? true : false;"],
      good: ["const isEmpty = count === 0;"],
    },
    fixable: "code",
    schema: z.tuple([z.strictObject({ defaultAssignment: z.boolean() })]),
    defaultOptions: [{ defaultAssignment: true }],
    messages: {
      booleans: "Both branches are boolean literals. Use the condition itself.",
      fallback: 'Use "||" to give a default value.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ defaultAssignment }] = context.options;
    return {
      ConditionalExpression(node) {
        const { test, consequent, alternate } = node;
        const replaceBy = (fixer: Fixer, code: string | undefined): Fix | null =>
          code === undefined ? null : replaceExpression(sourceCode, fixer, node, code);
        if (isBoolean(consequent) && isBoolean(alternate)) {
          context.report({
            node,
            messageId: "booleans",
            fix: (fixer) => replaceBy(fixer, asBoolean(sourceCode, test, consequent.value, alternate.value)),
          });
        } else if (!defaultAssignment && test.type === "Identifier" && isIdentifierNamed(consequent, test.name)) {
          const isCoalescing = alternate.type === "LogicalExpression" && alternate.operator === "??";
          const fallback = operandText(sourceCode, alternate, isCoalescing ? Precedence.and : Precedence.or);
          context.report({
            node,
            messageId: "fallback",
            fix: (fixer) => replaceBy(fixer, `${textWithParentheses(sourceCode, test)} || ${fallback}`),
          });
        }
      },
    };
  },
});

function isBoolean(node: AST.Node): node is AST.BooleanLiteral {
  return node.type === "Literal" && typeof node.value === "boolean";
}

function asBoolean(
  sourceCode: SourceCode,
  test: AST.Expression,
  ifTrue: boolean,
  ifFalse: boolean,
): string | undefined {
  if (ifTrue === ifFalse) return test.type === "Identifier" ? String(ifTrue) : undefined;
  if (ifFalse) return negated(sourceCode, test);
  return givesBoolean(test) ? textWithParentheses(sourceCode, test) : `!${negated(sourceCode, test)}`;
}

function negated(sourceCode: SourceCode, test: AST.Expression): string {
  // `a < b` has no such opposite: with NaN, `a >= b` is false too.
  if (test.type !== "BinaryExpression" || !isEqualityOperator(test.operator)) {
    const operand = textWithParentheses(sourceCode, test);
    return precedenceOf(test) < Precedence.unary || isTypeWrapper(test) ? `!(${operand})` : `!${operand}`;
  }
  const [operator] = operatorRange(sourceCode, test);
  const [start, end] = rangeWithParentheses(sourceCode, test);
  const { text } = sourceCode;
  return text.slice(start, operator) + (text[operator] === "!" ? "=" : "!") + text.slice(operator + 1, end);
}

function givesBoolean(node: AST.Expression): boolean {
  if (node.type === "UnaryExpression") return node.operator === "!";
  return (
    node.type === "BinaryExpression" &&
    (isComparisonOperator(node.operator) || node.operator === "in" || node.operator === "instanceof")
  );
}
