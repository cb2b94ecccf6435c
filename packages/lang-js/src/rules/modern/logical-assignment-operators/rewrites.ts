import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { operatorRange } from "../../../helpers/syntax/operators.js";
import { isBetweenParentheses, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import {
  operandText,
  operatorPrecedence,
  Precedence,
  precedenceOf,
  textAtPrecedence,
} from "../../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { continuesExpression } from "../../../helpers/fixes/semicolons.js";

/** `a = a || b` becomes `a ||= b`. `first` is the innermost operation, whose left side is the target. */
export function dropRepeatedTarget(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: AST.AssignmentExpression,
  first: AST.LogicalExpression,
): Fix[] {
  return [
    fixer.insertTextBeforeRange(operatorRange(sourceCode, node), first.operator),
    fixer.removeRange([first.range[0], rangeWithParentheses(sourceCode, first.right)[0]]),
  ];
}

/** `a || (a = b)` becomes `a ||= b`. */
export function replaceLogical(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: AST.LogicalExpression,
  assignment: AST.AssignmentExpression,
): Fix {
  const code = withOperator(sourceCode, assignment, assignment, node.operator);
  const { parent } = node;
  const standsAlone =
    parent.type === "ExpressionStatement" ||
    precedenceOf(parent) <= Precedence.assignment ||
    isBetweenParentheses(sourceCode, node);
  return replaceExpression(sourceCode, fixer, node, standsAlone ? code : `(${code})`);
}

/** `if (a) a = b` becomes `a &&= b`. Null if that could carry on the line before. */
export function replaceIf(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: AST.IfStatement,
  assignment: AST.AssignmentExpression,
  operator: string,
): Fix | null {
  const code = withOperator(sourceCode, assignment.parent, assignment, operator);
  if (continuesExpression(code) && ![";", "{", undefined].includes(sourceCode.getTokenBefore(node)?.value)) return null;
  const lostBrace = node.consequent.type === "BlockStatement" && !code.endsWith(";");
  return fixer.replaceText(node, lostBrace && sourceCode.getTokenAfter(node) ? `${code};` : code);
}

/** `a ||= b` becomes `a = a || b`. */
export function spellOut(sourceCode: SourceCode, fixer: Fixer, node: AST.AssignmentExpression): Fix[] {
  const { left, right } = node;
  const operator = node.operator.slice(0, -1);
  // `??` may not be mixed with `&&` either.
  const least = operator === "??" ? Precedence.bitwiseOr : operatorPrecedence(operator) + 1;
  return [
    fixer.replaceTextRange(
      operatorRange(sourceCode, node),
      `= ${textAtPrecedence(sourceCode, left, Precedence.call)} ${operator}`,
    ),
    fixer.replaceTextRange(rangeWithParentheses(sourceCode, right), operandText(sourceCode, right, least)),
  ];
}

function withOperator(
  sourceCode: SourceCode,
  { range }: AST.Node,
  assignment: AST.AssignmentExpression,
  operator: string,
): string {
  const [equals] = operatorRange(sourceCode, assignment);
  return sourceCode.text.slice(range[0], equals) + operator + sourceCode.text.slice(equals, range[1]);
}
