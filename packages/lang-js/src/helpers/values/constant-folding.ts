import type * as AST from "../../ast/index.js";
import { staticPropertyName } from "../syntax/members.js";
import { BINARY_OPERATIONS, UNARY_OPERATIONS } from "./operator-functions.js";
import { MAX_SIZE, pureFunction, pureMethod, sizeOf } from "./pure-functions.js";
import { unwrap } from "../syntax/wrappers.js";

/** Boxed, because `undefined` is a value too. */
export type Folded = { value: unknown } | undefined;

/** What is known of the names in an expression. */
export interface Names {
  isGlobal(identifier: AST.Identifier): boolean;
  valueOf(identifier: AST.Identifier): Folded;
}

const NO_NAMES: Names = { isGlobal: () => false, valueOf: () => undefined };
const NUMBER_OWNERS = new Map<string, object>([
  ["Math", Math],
  ["Number", Number],
]);

/** The value that an expression always gives: a primitive, a regular expression, or an array, set or object of such. */
export function fold(expression: AST.Node, names: Names = NO_NAMES): Folded {
  try {
    const result = evaluate(unwrap(expression), names);
    return result && sizeOf(result.value) <= MAX_SIZE ? result : undefined;
  } catch {
    // What throws at run time, as `1n + 1` does, has no value.
    return undefined;
  }
}

/** An expression's value as a string, if it is a primitive. */
export function foldToString(expression: AST.Node, names?: Names): string | undefined {
  const result = fold(expression, names);
  return result && Object(result.value) !== result.value ? String(result.value) : undefined;
}

function evaluate(node: AST.Node, names: Names): Folded {
  switch (node.type) {
    case "Literal":
      return node.regex && !node.value ? undefined : { value: node.value };
    case "Identifier":
      return names.valueOf(node);
    case "TemplateLiteral":
      return evaluateTemplate(node, "cooked", names);
    case "TaggedTemplateExpression":
      return globalPathOf(node.tag, names) === "String.raw" ? evaluateTemplate(node.quasi, "raw", names) : undefined;
    case "ArrayExpression": {
      const value = evaluateList(node.elements, names);
      return value && { value };
    }
    case "ObjectExpression":
      return evaluateObject(node, names);
    case "MemberExpression":
      return evaluateMember(node, names);
    case "CallExpression":
    case "NewExpression":
      return evaluateCall(node, names);
    case "AssignmentExpression":
      return node.operator === "=" ? fold(node.right, names) : undefined;
    case "SequenceExpression":
      return fold(node.expressions.at(-1)!, names);
    case "ConditionalExpression": {
      const test = fold(node.test, names);
      return test && fold(test.value ? node.consequent : node.alternate, names);
    }
    case "LogicalExpression": {
      const left = fold(node.left, names);
      if (!left) return undefined;
      const goesOn = node.operator === "??" ? left.value == null : Boolean(left.value) === (node.operator === "&&");
      return goesOn ? fold(node.right, names) : left;
    }
    case "UnaryExpression": {
      if (node.operator === "void") return { value: undefined };
      const operate = UNARY_OPERATIONS.get(node.operator);
      const operand = operate && fold(node.argument, names);
      return operand && { value: operate(operand.value as number) };
    }
    case "BinaryExpression": {
      const operate = BINARY_OPERATIONS.get(node.operator);
      const left = operate && fold(node.left, names);
      const right = left && fold(node.right, names);
      // On a bigint, these can take without end.
      if (!right || (typeof left.value === "bigint" && ["**", "<<", ">>"].includes(node.operator))) return undefined;
      return { value: operate(left.value as number, right.value as number) };
    }
    default:
      return undefined;
  }
}

function evaluateTemplate(node: AST.TemplateLiteral, form: "cooked" | "raw", names: Names): Folded {
  const inserted = evaluateList(node.expressions, names);
  return inserted && { value: String.raw({ raw: node.quasis.map(({ value }) => value[form] ?? "") }, ...inserted) };
}

function evaluateList(nodes: readonly (AST.Node | null)[], names: Names): unknown[] | undefined {
  const values: unknown[] = [];
  let size = 0;
  for (const node of nodes) {
    const isSpread = node?.type === "SpreadElement";
    const item = node ? fold(isSpread ? node.argument : node, names) : { value: undefined };
    if (!item || (size += sizeOf(item.value)) > MAX_SIZE) return undefined;
    values.push(...(isSpread ? (item.value as Iterable<unknown>) : [item.value]));
  }
  return values;
}

function evaluateObject(node: AST.ObjectExpression, names: Names): Folded {
  const value = Object.create(null) as Record<string, unknown>;
  for (const property of node.properties) {
    const item = fold(property.type === "Property" ? property.value : property.argument, names);
    if (!item) return undefined;
    if (property.type === "SpreadElement") {
      Object.assign(value, item.value);
      continue;
    }
    const key = keyOf(property, names);
    if (key === undefined || key === "__proto__") return undefined;
    value[key] = item.value;
  }
  return { value };
}

/** The name that a member access reads or a property defines, be it spelled out or computed from constants. */
export function keyOf(node: AST.MemberExpression | AST.Property, names?: Names): string | undefined {
  return node.computed
    ? foldToString(node.type === "Property" ? node.key : node.property, names)
    : staticPropertyName(node);
}

function evaluateMember(node: AST.MemberExpression, names: Names): Folded {
  const key = keyOf(node, names);
  if (key === undefined) return undefined;
  const owner =
    node.object.type === "Identifier" && NUMBER_OWNERS.has(node.object.name) && globalPathOf(node.object, names);
  if (owner) {
    const value: unknown = Reflect.get(NUMBER_OWNERS.get(owner)!, key);
    return typeof value === "number" ? { value } : undefined;
  }
  const folded = fold(node.object, names);
  if (!folded) return undefined;
  if (folded.value == null) return node.optional ? { value: undefined } : undefined;
  const object = Object(folded.value) as Record<string, unknown>;
  // The getters of a regular expression tell how it was written. Its own `lastIndex` changes with each match.
  const isData =
    object instanceof RegExp
      ? "get" in (Object.getOwnPropertyDescriptor(RegExp.prototype, key) ?? {})
      : Object.hasOwn(object, key) || !(key in object || key in Object.prototype);
  return isData ? { value: object[key] } : undefined;
}

function evaluateCall(node: AST.CallExpression | AST.NewExpression, names: Names): Folded {
  const path = globalPathOf(node.callee, names);
  if (path === undefined) return node.type === "CallExpression" ? evaluateMethodCall(node, names) : undefined;
  const args = evaluateList(node.arguments, names);
  if (!args) return undefined;
  if (node.type === "NewExpression" && path !== "RegExp")
    return path === "Set" ? { value: new Set(args[0] as Iterable<unknown>) } : undefined;
  const call = pureFunction(path);
  return call && { value: call(...args) };
}

function evaluateMethodCall(node: AST.CallExpression, names: Names): Folded {
  const callee = unwrap(node.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = keyOf(callee, names);
  const receiver = fold(callee.object, names)?.value;
  if (name === undefined || receiver === undefined) return undefined;
  const [first] = node.arguments;
  if (name === "filter" && Array.isArray(receiver) && first && globalPathOf(first, names) === "Boolean")
    return { value: receiver.filter(Boolean) };
  const args = evaluateList(node.arguments, names);
  const method = args && pureMethod(receiver, name, args);
  return method && { value: method.apply(receiver, args) };
}

/** `"parseInt"` or `"Math.max"`, if that is the global which the expression names. */
function globalPathOf(expression: AST.Node, names: Names): string | undefined {
  const node = unwrap(expression);
  const root = node.type === "MemberExpression" ? unwrap(node.object) : node;
  if (root.type !== "Identifier" || !names.isGlobal(root)) return undefined;
  return node === root ? root.name : `${root.name}.${staticPropertyName(node) ?? ""}`;
}
