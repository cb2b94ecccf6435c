import type { Range } from "@polyglint/core";
import type * as AST from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { hasComments } from "./comments.js";
import { isNullLiteral } from "./literals.js";
import { isParenthesized } from "./parentheses.js";
import { indexOfCode } from "./scan.js";
import { isDeclared } from "./variables.js";

/** What a loose comparison compares with `null`, if it is such a comparison. */
export function comparedWithNull({ left, right }: AST.BinaryExpression): AST.Node | undefined {
  if (isNullLiteral(right)) return left;
  return isNullLiteral(left) ? right : undefined;
}

/** Where the operator of a binary expression stands. */
export function operatorRange(sourceCode: SourceCode, node: AST.BinaryExpression): Range {
  const start = indexOfCode(sourceCode, node.operator, node.left.range[1]);
  return [start, start + node.operator.length];
}

/** `a === null || a === undefined` for `a == null`. Undefined unless the operand can be evaluated twice. */
export function strictNullishCheck(sourceCode: SourceCode, node: AST.BinaryExpression): string | undefined {
  const operand = comparedWithNull(node);
  if (operand?.type !== "Identifier" || hasComments(sourceCode, node)) return undefined;
  if (isDeclared(sourceCode, "undefined", node)) return undefined;
  const name = sourceCode.getText(operand);
  const compare = (value: string): string =>
    operand === node.left ? `${name} ${node.operator}= ${value}` : `${value} ${node.operator}= ${name}`;
  const joiner = node.operator === "==" ? "||" : "&&";
  const text = `${compare("null")} ${joiner} ${compare("undefined")}`;
  const { parent } = node;
  const bindsTighter =
    parent.type === "BinaryExpression" ||
    (parent.type === "LogicalExpression" && parent.operator !== "||" && parent.operator !== joiner);
  return bindsTighter && !isParenthesized(sourceCode, node) ? `(${text})` : text;
}
