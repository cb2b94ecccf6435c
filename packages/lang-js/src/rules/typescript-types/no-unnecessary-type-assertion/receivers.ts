/** The places that declare a type for a value, so that an assertion adds nothing if the value already has that type. */
import type { CallExpression, NewExpression, Node } from "../../../ast/index.js";
import { enclosingFunction } from "../../../helpers/functions/functions.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { withChain } from "../../../helpers/syntax/wrappers.js";
import { propertyTypeOf } from "../../../types/questions/members.js";
import { unionMembers } from "../../../types/questions/parts.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";

/** The node that takes a value, or the object literals around it, and has a declared type for it. */
export function receiverOf(value: Node): Node | undefined {
  const { parent } = value;
  switch (parent?.type) {
    case "CallExpression":
    case "NewExpression":
      return parent.callee === value ? undefined : parent;
    case "Property":
      return parent.value === value && parent.parent.type === "ObjectExpression"
        ? receiverOf(parent.parent)
        : undefined;
    case "VariableDeclarator":
      return parent.id.typeAnnotation ? parent : undefined;
    case "PropertyDefinition":
      return parent.value === value && parent.typeAnnotation ? parent : undefined;
    case "JSXExpressionContainer":
      return parent.parent.type === "JSXAttribute" ? parent : undefined;
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return enclosingFunction(value)?.returnType ? parent : undefined;
    default:
      return undefined;
  }
}

/** Whether the place of a node accepts a type. If a union is expected of an object, each of its members has to. */
export function accepts(types: Types, node: Node, type: Type): boolean {
  const expected = types.contextualTypeOf(node);
  if (!expected || !types.isAssignable(type, expected)) return false;
  const { parent } = node;
  if (parent?.type !== "Property") return true;
  const name = staticPropertyName(parent);
  const objects = types.contextualTypeOf(parent.parent);
  if (name === undefined || !objects) return false;
  return unionMembers(objects).every((object) =>
    types.isAssignable(type, propertyTypeOf(types, object, name) ?? expected),
  );
}

/** Whether the compiler works out the type arguments of a call, so that the type of an argument can change others. */
export function infersTypeArguments(types: Types, call: Node): call is CallExpression | NewExpression {
  if ((call.type !== "CallExpression" && call.type !== "NewExpression") || call.typeArguments) return false;
  return (types.signatureOf(call)?.getTypeArguments().length ?? 0) > 0;
}

/** Whether a value is all that a call gets, and nothing uses the result. Then no code sees what is inferred from it. */
export function isOnlyInput(value: Node, call: CallExpression | NewExpression): boolean {
  for (let node = value.parent; node && node !== call; node = node.parent) {
    if (node.type === "ObjectExpression" && node.properties.length > 1) return false;
  }
  return call.arguments.length === 1 && roleOf(withChain(call)) === "discarded";
}
