import type { Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { indexOfCode } from "../text/scan.js";

/** `==`, `!=`, `===` and `!==`. */
export function isEqualityOperator(operator: string): boolean {
  return operator === "===" || operator === "!==" || operator === "==" || operator === "!=";
}

/** The equality operators, `<`, `<=`, `>` and `>=`. */
export function isComparisonOperator(operator: string): boolean {
  return isEqualityOperator(operator) || operator === "<" || operator === "<=" || operator === ">" || operator === ">=";
}

/** `&&=`, `||=` and `??=`. */
export function isLogicalAssignmentOperator(operator: string): boolean {
  return operator === "&&=" || operator === "||=" || operator === "??=";
}

/** Where the operator of a binary expression stands. */
export function operatorRange(sourceCode: SourceCode, node: AST.BinaryExpression | AST.AssignmentExpression): Range {
  const start = indexOfCode(sourceCode, node.operator, node.left.range[1]);
  return [start, start + node.operator.length];
}

/** Whether a node applies this unary operator, as `typeof a` does `"typeof"`. */
export function isUnary<Operator extends AST.UnaryOperator>(
  node: AST.Node | null | undefined,
  operator: Operator,
): node is AST.UnaryExpression & { operator: Operator } {
  return node?.type === "UnaryExpression" && node.operator === operator;
}
