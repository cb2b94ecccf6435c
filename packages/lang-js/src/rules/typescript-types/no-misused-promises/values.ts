/** Each function in the code has a type of its own, so its syntax is asked first, to save requests. */
import type { FunctionNode, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { enclosingFunction, isFunction } from "../../../helpers/functions/functions.js";
import { remember } from "../../../types/memo.js";
import { canBeThenable, returnsThenable } from "../../../types/questions/promises.js";
import type { Types } from "../../../types/types.js";

const PLAIN_VALUES = new Set<Node["type"]>([
  "ArrayExpression",
  "BinaryExpression",
  "JSXElement",
  "JSXEmptyExpression",
  "Literal",
  "TemplateLiteral",
  "UnaryExpression",
  "UpdateExpression",
]);

/** Whether the syntax shows that a value is neither a promise nor a function. */
export function isPlainValue(node: Node): boolean {
  return PLAIN_VALUES.has(node.type);
}

/** Whether a value is a function that can return a promise. */
export function givesPromise(sourceCode: SourceCode, types: Types, value: Node): boolean {
  if (isPlainValue(value) || value.type === "ObjectExpression") return false;
  if (!isFunction(value)) return returnsThenable(types, types.typeOf(value));
  if (value.async || value.generator) return !value.generator;
  const results = value.returnType ? [value.returnType] : resultsOf(sourceCode, value);
  return results.some(
    (result) => !isPlainValue(result) && !isFunction(result) && canBeThenable(types, types.typeOf(result)),
  );
}

function resultsOf(sourceCode: SourceCode, node: FunctionNode): readonly Node[] {
  return node.body.type === "BlockStatement" ? (sourceCode.memo(returnedValues).get(node) ?? []) : [node.body];
}

function returnedValues(sourceCode: SourceCode): Map<FunctionNode | undefined, Node[]> {
  const values = new Map<FunctionNode | undefined, Node[]>();
  for (const statement of sourceCode.getNodesOfType("ReturnStatement")) {
    if (statement.argument) remember(values, enclosingFunction(statement), () => []).push(statement.argument);
  }
  return values;
}
