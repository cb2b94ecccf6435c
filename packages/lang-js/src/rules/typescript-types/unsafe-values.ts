/** What the rules about `any` have in common. */
import type { Node, SpreadElement } from "../../ast/index.js";
import { holdsAny, isUntyped } from "../../types/questions/any.js";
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
  return (isNewAndEmpty(node) ? isUntyped : holdsAny)(types, type) ? type : undefined;
}

/** An object that is made from nothing holds no unchecked values, whatever its default type arguments are. */
function isNewAndEmpty(node: Node): boolean {
  return node.type === "NewExpression" && node.arguments.length === 0 && !node.typeArguments;
}

/** The type of a list that is spread, if nothing is known of its elements. */
export function untypedSpreadOf(types: Types, { argument }: SpreadElement): Type | undefined {
  const type = unsafeTypeOf(types, argument);
  return type && isUntyped(types, type) ? type : undefined;
}

/** Words for a message: "a value of type `any[]`". */
export function describeValue(types: Types, type: Type): string {
  return type.isErrorType() ? "a value whose type cannot be resolved" : `a value of type \`${types.textOf(type)}\``;
}
