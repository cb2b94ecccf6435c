import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isNullLiteral } from "./literals.js";
import { operatorRange } from "./operators.js";
import { isParenthesized } from "../text/parentheses.js";
import { isDeclared } from "../scopes/variables.js";
import { skipChain } from "./wrappers.js";

/** What a loose comparison compares with `null`, if it is such a comparison. */
export function comparedWithNull({ left, right }: AST.BinaryExpression): AST.Node | undefined {
  if (isNullLiteral(right)) return left;
  return isNullLiteral(left) ? right : undefined;
}

/** `a === null || a === undefined` for `a == null`. Undefined unless the operand can be evaluated twice. */
export function strictNullishCheck(sourceCode: SourceCode, node: AST.BinaryExpression): string | undefined {
  const operand = comparedWithNull(node);
  if (!operand || !isPlainRead(operand) || isDeclared(sourceCode, "undefined", node)) return undefined;
  const { operator, parent, range } = node;
  const operatorEnd = operatorRange(sourceCode, node)[1];
  const withNull = `${sourceCode.text.slice(range[0], operatorEnd)}=${sourceCode.text.slice(operatorEnd, range[1])}`;
  const value = sourceCode.getText(operand);
  const withUndefined = operand === node.left ? `${value} ${operator}= undefined` : `undefined ${operator}= ${value}`;
  const joiner = operator === "==" ? "||" : "&&";
  const text = `${withNull} ${joiner} ${withUndefined}`;
  const mixesOperators =
    parent.type === "BinaryExpression" || (parent.type === "LogicalExpression" && parent.operator !== joiner);
  return mixesOperators && !isParenthesized(sourceCode, node) ? `(${text})` : text;
}

/** A name, `this`, or a path of properties from one. */
function isPlainRead(expression: AST.Node): boolean {
  let node = skipChain(expression);
  for (; node.type === "MemberExpression"; node = skipChain(node.object)) {
    if (node.computed && node.property.type !== "Literal" && !isPlainRead(node.property)) return false;
  }
  return ["Identifier", "ThisExpression", "Super", "MetaProperty"].includes(node.type);
}
