import globals from "globals";
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { isNullOrUndefined, isRegexLiteral, isStaticTemplate } from "../../../helpers/syntax/literals.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isComparisonOperator, isLogicalAssignmentOperator, isUnary } from "../../../helpers/syntax/operators.js";
import { isConstant, isConstantBooleanCall } from "../constant-expressions.js";

const CONVERSIONS = new Set(["Boolean", "String", "Number", "BigInt", "Symbol"]);

/** The part whose value an expression has: `c` in `(a, b = c)`. */
function resultOf(node: Node): Node {
  for (;;) {
    if (node.type === "SequenceExpression") node = node.expressions.at(-1)!;
    else if (node.type === "AssignmentExpression" && node.operator === "=") node = node.right;
    else return node;
  }
}

function isObjectLiteral(node: Node): boolean {
  switch (node.type) {
    case "ObjectExpression":
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
      return true;
    default:
      return isRegexLiteral(node);
  }
}

/** `null`, `void …` or the global `undefined`. */
export function isNullish(sourceCode: SourceCode, node: Node): boolean {
  return node.type === "Identifier" ? isGlobalReference(sourceCode, node, "undefined") : isNullOrUndefined(node);
}

/** Whether it is always `true` or always `false`. */
export function isFixedBoolean(sourceCode: SourceCode, node: Node): boolean {
  if (node.type === "Literal") return typeof node.value === "boolean";
  if (node.type === "CallExpression") return isConstantBooleanCall(sourceCode, node);
  return isUnary(node, "!") && isConstant(sourceCode, node, "truthiness");
}

/** A literal, perhaps with a sign or `~`, a template without `${}`, or `undefined`. */
export function isFixedValue(sourceCode: SourceCode, node: Node): boolean {
  if (node.type === "UnaryExpression") return "+-~".includes(node.operator) && node.argument.type === "Literal";
  return node.type === "Literal" || isStaticTemplate(node) || isGlobalReference(sourceCode, node, "undefined");
}

/** Whether it is always nullish or never. */
export function hasFixedNullishness(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
    case "NewExpression":
    case "UnaryExpression":
    case "UpdateExpression":
    case "BinaryExpression":
      return true;
    case "AssignmentExpression":
      return !isLogicalAssignmentOperator(node.operator);
    case "CallExpression":
      return isGlobalReference(sourceCode, node.callee, CONVERSIONS);
    case "LogicalExpression":
      return (
        node.operator === "??" &&
        !isNullish(sourceCode, resultOf(node.right)) &&
        hasFixedNullishness(sourceCode, node.right)
      );
    default:
      return isObjectLiteral(node) || isNullish(sourceCode, node);
  }
}

/** Whether `=== true` always gives the same result for it: it is no boolean, or always the same one. */
export function isFixedAgainstBoolean(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
    case "NewExpression":
    case "UpdateExpression":
      return true;
    case "BinaryExpression":
      return !isComparisonOperator(node.operator) && node.operator !== "in" && node.operator !== "instanceof";
    case "UnaryExpression":
      return node.operator === "!" ? isFixedBoolean(sourceCode, node) : node.operator !== "delete";
    case "AssignmentExpression":
      return !isLogicalAssignmentOperator(node.operator);
    case "CallExpression":
      return isIdentifierNamed(node.callee, "Boolean")
        ? isFixedBoolean(sourceCode, node)
        : isGlobalReference(sourceCode, node.callee, CONVERSIONS);
    default:
      return isObjectLiteral(node) || isNullish(sourceCode, node);
  }
}

/** Whether `== true` always gives the same result for it, although that turns it into a number. */
export function isLooselyFixedAgainstBoolean(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "ArrayExpression":
      // `[a]` turns into what `a` does. With a comma it is never a number.
      return (
        node.elements.length === 0 || node.elements.filter((item) => item && item.type !== "SpreadElement").length > 1
      );
    case "UnaryExpression":
      return node.operator === "void" || node.operator === "typeof" || isFixedBoolean(sourceCode, node);
    default:
      return isObjectLiteral(node) || isFixedValue(sourceCode, node) || isFixedBoolean(sourceCode, node);
  }
}

/** Whether it makes an object that nothing else can be yet. A constructor of the user's may return an old one. */
export function isNewObject(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  if (node.type === "ConditionalExpression")
    return isNewObject(sourceCode, node.consequent) && isNewObject(sourceCode, node.alternate);
  if (node.type !== "NewExpression") return isObjectLiteral(node);
  const { callee } = node;
  return (
    callee.type === "Identifier" && Object.hasOwn(globals.es2026, callee.name) && isGlobalReference(sourceCode, callee)
  );
}
