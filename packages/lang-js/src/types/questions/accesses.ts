/** Which properties a member access or a destructuring pattern reaches. */
import type { MemberExpression, Node, ObjectPattern, PatternProperty } from "../../ast/index.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import type { Types } from "../types.js";
import { is, type Type, type TypeSymbol } from "../typescript.js";
import { propertyOf } from "./members.js";
import { constrainedMembers, intersectionMembers, isAnyOrUnknown, isNullish } from "./parts.js";

/** The names that a key can have. A computed key has those of its literal types, and a `#name` has none. */
export function keyNamesOf(types: Types, access: MemberExpression | PatternProperty): string[] {
  const name = staticPropertyName(access);
  if (name !== undefined) return [name];
  if (!access.computed) return [];
  const key = access.type === "MemberExpression" ? access.property : access.key;
  return constrainedMembers(types, types.typeOf(key)).flatMap((each) =>
    each.isLiteralType() ? String(each.value) : [],
  );
}

/** The properties with these names in any part of a type, each with the part that has it. */
export function propertiesNamed(
  types: Types,
  type: Type,
  names: readonly string[],
): { owner: Type; property: TypeSymbol }[] {
  return constrainedMembers(types, type)
    .flatMap(intersectionMembers)
    .filter((owner) => !isAnyOrUnknown(owner) && !isNullish(owner))
    .flatMap((owner) =>
      names.flatMap((name) => propertyOf(owner, name) ?? []).map((property) => ({ owner, property })),
    );
}

/** The type of the value that a pattern takes apart, in a declaration or in an assignment. */
export function destructuredTypeOf(types: Types, pattern: ObjectPattern): Type | undefined {
  const node = types.compilerNodeOf(pattern);
  return is.isObjectLiteralExpression(node) ? types.checker.getTypeOfAssignmentPattern(node) : types.typeOf(pattern);
}

/** Whether a pattern only names the parameter of a signature without a body, so that it never runs. */
export function isInBodilessSignature(pattern: Node): boolean {
  let node = pattern;
  while (/Pattern$|^Property$|^RestElement$/.test(node.type)) node = node.parent!;
  return "params" in node && !("body" in node && node.body);
}
