/** The places that take a function and ignore its result. */
import type { CallExpression, ClassNode, NewExpression, Node, TSInterfaceDeclaration } from "../../../ast/index.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { propertyTypeOf } from "../../../types/questions/members.js";
import { isVoid, unionMembers } from "../../../types/questions/parts.js";
import { returnsThenable } from "../../../types/questions/promises.js";
import {
  callSignaturesOf,
  constructSignaturesOf,
  parameterTypeAt,
  returnTypesOf,
} from "../../../types/questions/signatures.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";

/** Whether a place that accepts any of these types wants a function that returns `void`, and none with a promise. */
export function ignoresResult(types: Types, accepted: readonly (Type | undefined)[]): boolean {
  const known = accepted.filter((type) => type !== undefined);
  return (
    known.some((type) => returnTypesOf(types, type).some(isVoid)) && !known.some((type) => returnsThenable(types, type))
  );
}

/** What any overload accepts as an argument. The compiler takes the first that fits, although a later one may wait. */
export function acceptedAsArgument(
  types: Types,
  call: CallExpression | NewExpression,
  index: number,
): (Type | undefined)[] {
  const chosen = types.contextualTypeOf(call.arguments[index]!);
  // This settles the matter, and a router's method may have dozens of overloads.
  if (chosen && returnsThenable(types, chosen)) return [chosen];
  const signaturesOf = call.type === "NewExpression" ? constructSignaturesOf : callSignaturesOf;
  const declared = signaturesOf(types, types.typeOf(call.callee)).map((each) => parameterTypeAt(types, each, index));
  return [...declared, chosen];
}

/** What the type that is expected of an object literal says about one of its methods. */
export function acceptedAsMethod(types: Types, method: Node): (Type | undefined)[] {
  const expected = method.parent && types.contextualTypeOf(method.parent);
  const name = staticPropertyName(method);
  return expected && name !== undefined ? unionMembers(expected).map((each) => propertyTypeOf(types, each, name)) : [];
}

/** The types that a class or an interface extends or implements. */
export function supertypesOf(types: Types, node: ClassNode | TSInterfaceDeclaration): Type[] {
  if (node.type === "TSInterfaceDeclaration") return (node.extends ?? []).map((heritage) => types.typeOf(heritage));
  const implemented = (node.implements ?? []).map((heritage) => types.typeOf(heritage));
  if (!node.superClass) return implemented;
  // The expression has the type of the constructor, and the clause around it that of an instance.
  return [types.checker.getTypeAtLocation(types.compilerNodeOf(node.superClass).parent), ...implemented];
}
