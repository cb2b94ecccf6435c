/** The places where code asks only whether a value is truthy. */
import type { CallExpression, LogicalExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isCondition } from "../../helpers/syntax/conditions.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { outermostCarrier, roleOf } from "../../helpers/syntax/roles.js";
import { memoized } from "../../types/memo.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { canBe } from "../../types/questions/parts.js";
import { callSignaturesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import { type Signature, type Type, TypePredicateKind } from "../../types/typescript.js";

/** `&&` or `||`, which test their left operand and pass the right one on. */
export function isAndOr(node: Node | null | undefined): node is LogicalExpression & { operator: "&&" | "||" } {
  return node?.type === "LogicalExpression" && node.operator !== "??";
}

/** The operand that `&&` and `||` leave to the test around them: `c` in `a && (b || c)`. */
export function lastOperandOf(node: Node): Node {
  while (isAndOr(node)) node = node.right;
  return node;
}

/** The value that a condition tests last: `c` in `!(a && !c)`. */
export function lastTestedIn(condition: Node): Node {
  let node = condition;
  while (isAndOr(node) || isUnary(node, "!")) node = "right" in node ? node.right : node.argument;
  return node;
}

/** A value with each `!` that stands directly before it. */
export function withNegations(node: Node): Node {
  while (isUnary(node.parent, "!")) node = node.parent;
  return node;
}

/** Whether any other truthy or falsy value would do as well in this place. */
export function isOnlyTested(node: Node): boolean {
  while (isAndOr(node.parent)) node = node.parent;
  return isCondition(node) || isUnary(node.parent, "!");
}

const SEARCHES = new Set(["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "some"]);

/** The callback of an array method that tests what the callback returns. */
export function predicateOf(sourceCode: SourceCode, types: Types, call: CallExpression): Node | undefined {
  const [callback] = call.arguments;
  const method = callback && callback.type !== "SpreadElement" ? methodCallOf(sourceCode, call) : undefined;
  if (!method || !SEARCHES.has(method.name)) return undefined;
  return canBe(types.constrainedTypeOf(method.object), (part) => isArrayOrTuple(types, part)) ? callback : undefined;
}

const claimOf = memoized((types: Types, signature: Signature) => types.checker.getTypePredicateOfSignature(signature));

/** The argument that a type guard or an assertion function checks. `asserts value` names no type: it tests for truth. */
export function checkedArgumentOf(
  types: Types,
  call: CallExpression,
): { argument: Node; type: Type | undefined } | undefined {
  if (call.arguments.length === 0 || call.callee.type === "Super") return undefined;
  const overloads = callSignaturesOf(types, types.typeOf(call.callee));
  const signature = overloads.some((each) => claimOf(types, each)) ? types.signatureOf(call) : undefined;
  const claim = signature && claimOf(types, signature);
  if (claim?.kind !== TypePredicateKind.Identifier && claim?.kind !== TypePredicateKind.AssertsIdentifier)
    return undefined;
  const argument = call.arguments[claim.parameterIndex];
  const isShifted = call.arguments.slice(0, claim.parameterIndex + 1).some(({ type }) => type === "SpreadElement");
  return argument && !isShifted ? { argument, type: claim.type } : undefined;
}

/** The argument that a call asserts to be truthy. An assertion has no result, which rules out most calls for free. */
export function assertedArgumentOf(types: Types, call: CallExpression): Node | undefined {
  const role = roleOf(outermostCarrier(call));
  const checked = role === "discarded" || role === "returned" ? checkedArgumentOf(types, call) : undefined;
  return checked?.type ? undefined : checked?.argument;
}
