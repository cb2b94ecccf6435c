import type { Fix, Fixer, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments, hasCommentsOutside } from "../../helpers/text/comments.js";
import { isSameReference } from "../../helpers/syntax/members.js";
import { isComparisonOperator, isLogicalAssignmentOperator, operatorRange } from "../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { operandText, operatorPrecedence } from "../../helpers/fixes/precedence.js";
import { canBeAdjacent } from "../../helpers/text/tokens.js";

const EXACTLY = { sameSpelling: true, withoutCasts: true };
const COMMUTATIVE = new Set(["*", "&", "^", "|"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow the short form of an assignment, as in `a += b`",
      why: "The short form names its target once. A code base reads best with one of the two.",
      bad: ["total = total + price;"],
      good: ["total += price;"],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["always", "never"])]),
    defaultOptions: ["always"],
    messages: { shorten: 'Use "{{operator}}" here.', expand: 'Write this assignment without "{{operator}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const requireShort = (node: AST.AssignmentExpression): void => {
      const { left, right } = node;
      if (node.operator !== "=" || right.type !== "BinaryExpression" || !hasShortForm(right.operator)) return;
      const data = { operator: `${right.operator}=` };
      if (isSameReference(left, right.left, EXACTLY))
        context.report({ node, messageId: "shorten", data, fix: (fixer) => shorten(sourceCode, fixer, node, right) });
      // Swapping the operands would change which is converted first, so there is no fix.
      else if (COMMUTATIVE.has(right.operator) && isSameReference(left, right.right, EXACTLY))
        context.report({ node, messageId: "shorten", data });
    };
    const forbidShort = (node: AST.AssignmentExpression): void => {
      const { operator } = node;
      if (operator !== "=" && !isLogicalAssignmentOperator(operator))
        context.report({
          node,
          messageId: "expand",
          data: { operator },
          fix: (fixer) => expand(sourceCode, fixer, node),
        });
    };
    return { AssignmentExpression: context.options[0] === "always" ? requireShort : forbidShort };
  },
});

function hasShortForm(operator: string): boolean {
  return !isComparisonOperator(operator) && operator !== "in" && operator !== "instanceof";
}

/** Whether evaluating a target once or twice makes no difference. */
function isSimple(node: AST.Node): boolean {
  if (node.type !== "MemberExpression") return node.type === "Identifier";
  return (
    (node.object.type === "Identifier" || node.object.type === "ThisExpression") &&
    (!node.computed || node.property.type === "Literal")
  );
}

function shorten(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: AST.AssignmentExpression,
  value: AST.BinaryExpression,
): Fix | null {
  const [equals] = operatorRange(sourceCode, node);
  const rest: Range = [operatorRange(sourceCode, value)[1], value.range[1]];
  if (
    !isSimple(node.left) ||
    !isSimple(value.left) ||
    hasCommentsOutside(sourceCode, { range: [equals, node.range[1]] }, { range: rest })
  )
    return null;
  return fixer.replaceText(
    node,
    `${sourceCode.text.slice(node.range[0], equals)}${value.operator}=${sourceCode.text.slice(...rest)}`,
  );
}

function expand(sourceCode: SourceCode, fixer: Fixer, node: AST.AssignmentExpression): Fix | null {
  const { text } = sourceCode;
  const [start, end] = operatorRange(sourceCode, node);
  if (!isSimple(node.left) || hasComments(sourceCode, { range: [node.range[0], start] })) return null;
  const operator = node.operator.slice(0, -1);
  const target = text.slice(node.range[0], start);
  const gap = text.slice(end, rangeWithParentheses(sourceCode, node.right)[0]);
  const value = gap + operandText(sourceCode, node.right, operatorPrecedence(operator) + 1);
  return fixer.replaceText(node, `${target}= ${target}${operator}${canBeAdjacent(operator, value) ? "" : " "}${value}`);
}
