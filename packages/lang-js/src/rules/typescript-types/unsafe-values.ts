/** What the rules about `any` have in common. */
import type { Node } from "../../ast/index.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { holdsAny, leaksAny } from "../../types/questions/any.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

/** The syntax of these shows that they have no `any`, at least not as a type argument. */
const ALWAYS_TYPED = new Set<Node["type"]>([
  "ArrowFunctionExpression",
  "ClassExpression",
  "FunctionExpression",
  "JSXEmptyExpression",
  "Literal",
  "TemplateLiteral",
  "UnaryExpression",
]);

/** The type of an expression, if there is an `any` in it that the code is to blame for. Ask this first: it is cheap. */
export function unsafeTypeOf(types: Types, node: Node): Type | undefined {
  if (ALWAYS_TYPED.has(node.type) || !types.isTrusted) return undefined;
  // An object literal is `any` only if it spreads one.
  if (node.type === "ObjectExpression" && node.properties.every(({ type }) => type === "Property")) return undefined;
  const type = types.typeOf(node);
  return holdsAny(types, type) ? type : undefined;
}

/** Whether a value brings `any` to a place that has a real type. `new Map()` is a `Map<any, any>`, but an empty one. */
export function bringsAny(types: Types, node: Node, target: Type): boolean {
  const isEmptyMap =
    node.type === "NewExpression" &&
    isIdentifierNamed(node.callee, "Map") &&
    node.arguments.length === 0 &&
    !node.typeArguments;
  return !isEmptyMap && leaksAny(types, types.typeOf(node), target);
}

/** Words for a message: "a value of type `any[]`". */
export function describeValue(types: Types, type: Type): string {
  return type.isErrorType() ? "a value whose type cannot be resolved" : `a value of type \`${types.textOf(type)}\``;
}
