/** What can be called, with what, and what comes back. */
import { memoized, remember } from "../memo.js";
import type { Types } from "../types.js";
import { ObjectFlags, type Signature, type Type } from "../typescript.js";
import { constrainedMembers, isAnyOrUnknown, isPrimitive } from "./parts.js";

/** The call signatures of all members of a union. `type.getCallSignatures()` has only those that fit every member. */
export const callSignaturesOf = memoized((types: Types, type: Type): readonly Signature[] =>
  objectMembers(types, type).flatMap((member) => member.getCallSignatures()),
);

/** The same for `new`. */
export const constructSignaturesOf = memoized((types: Types, type: Type): readonly Signature[] =>
  objectMembers(types, type).flatMap((member) => member.getConstructSignatures()),
);

const NEVER_CALLABLE = ObjectFlags.ObjectLiteral | ObjectFlags.Mapped;

function objectMembers(types: Types, type: Type): Type[] {
  if (isPrimitive(type)) return [];
  return constrainedMembers(types, type)
    .filter((member) => !isPrimitive(member) && !isAnyOrUnknown(member))
    .filter((member) => !member.isObjectType() || !(member.objectFlags & NEVER_CALLABLE))
    .filter((member) => !member.isTypeReference() || hasSignatures(member.getTarget()));
}

/** One answer for `Array<T>` saves a request for each kind of array. */
function hasSignatures(target: Type): boolean {
  return target.getCallSignatures().length > 0 || target.getConstructSignatures().length > 0;
}

const returnTypes = new WeakMap<Signature, Type>();

export function returnTypeOf(signature: Signature): Type {
  return remember(returnTypes, signature, () => signature.getReturnType());
}

/** What the calls of a type can give: one type for each signature. */
export function returnTypesOf(types: Types, type: Type): Type[] {
  return callSignaturesOf(types, type).map(returnTypeOf);
}

const parameterTypes = new WeakMap<Signature, Map<number, Type>>();

/** The type that the argument at an index must have. It looks into a rest parameter, and is `any` past the end. */
export function parameterTypeAt(types: Types, signature: Signature, index: number): Type {
  const known = remember(parameterTypes, signature, () => new Map<number, Type>());
  return remember(known, index, () => types.checker.getParameterType(signature, index));
}
