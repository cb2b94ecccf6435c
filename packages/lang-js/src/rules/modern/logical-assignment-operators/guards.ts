import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { isNullLiteral, isNumberLiteral } from "../../../helpers/syntax/literals.js";
import { isSameReference } from "../../../helpers/syntax/members.js";
import { isUnary } from "../../../helpers/syntax/operators.js";

/** A condition that lets an assignment through just when a logical assignment operator would. */
export interface Guard {
  tested: AST.Node;
  operator: AST.LogicalOperator;
}

/** Reads `a`, `!!a` and `Boolean(a)` as `&&`, their negations as `||`, and a test for both nullish values as `??`. */
export function guardOf(sourceCode: SourceCode, test: AST.Node): Guard | undefined {
  if (test.type === "BinaryExpression" || test.type === "LogicalExpression") {
    const tested = testedForNullish(sourceCode, test);
    return tested && { tested, operator: "??" };
  }
  const once = negatedBy(test);
  const twice = once && negatedBy(once);
  if (twice) return { tested: twice, operator: "&&" };
  const value = once ?? test;
  const isCast =
    value.type === "CallExpression" &&
    value.arguments.length === 1 &&
    isGlobalReference(sourceCode, value.callee, "Boolean");
  return { tested: isCast ? value.arguments[0]! : value, operator: once ? "||" : "&&" };
}

function negatedBy(node: AST.Node): AST.Node | undefined {
  return isUnary(node, "!") ? node.argument : undefined;
}

function testedForNullish(sourceCode: SourceCode, test: AST.Node): AST.Node | undefined {
  if (test.type !== "LogicalExpression") return nullishComparison(sourceCode, test, "==")?.tested;
  if (test.operator !== "||") return undefined;
  const first = nullishComparison(sourceCode, test.left, "===");
  const second = first && nullishComparison(sourceCode, test.right, "===");
  return second && first.withNull !== second.withNull && isSameReference(first.tested, second.tested)
    ? first.tested
    : undefined;
}

function nullishComparison(
  sourceCode: SourceCode,
  node: AST.Node,
  operator: "==" | "===",
): { tested: AST.Node; withNull: boolean } | undefined {
  if (node.type !== "BinaryExpression" || node.operator !== operator) return undefined;
  const [tested, other] = isReference(node.left) ? [node.left, node.right] : [node.right, node.left];
  if (!isReference(tested)) return undefined;
  const withNull = isNullLiteral(other);
  const isVoidZero = isUnary(other, "void") && isNumberLiteral(other.argument) && other.argument.value === 0;
  return withNull || isVoidZero || isGlobalReference(sourceCode, other, "undefined") ? { tested, withNull } : undefined;
}

export function isReference(node: AST.Node): boolean {
  return node.type === "MemberExpression" || (node.type === "Identifier" && node.name !== "undefined");
}
