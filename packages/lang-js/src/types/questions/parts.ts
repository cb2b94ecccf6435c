/** What a type is made of, and what kind it is. */
import type { Types } from "../types.js";
import { type Type, TypeFlags } from "../typescript.js";

/** The members of a union, or else the type itself. `boolean` has two, and an enum has its members. */
export function unionMembers(type: Type): readonly Type[] {
  return type.isUnionType() ? type.getTypes() : [type];
}

/** The same, each with its constraint. The constraint of a whole `T | Promise<T>` is only `unknown`. */
export function constrainedMembers(types: Types, type: Type): readonly Type[] {
  return isPrimitive(type)
    ? unionMembers(type)
    : unionMembers(type).flatMap((member) => unionMembers(types.constraintOf(member)));
}

/** The members of an intersection, or else the type itself. */
export function intersectionMembers(type: Type): readonly Type[] {
  return type.isIntersectionType() ? type.getTypes() : [type];
}

/** Whether some value of a type passes a test. A member of a union passes if any side of its `&` does. */
export function canBe(type: Type, test: (part: Type) => boolean): boolean {
  return unionMembers(type).some((member) => intersectionMembers(member).some(test));
}

/** Whether every value of a type passes a test. A member of a union passes if any side of its `&` does. */
export function mustBe(type: Type, test: (part: Type) => boolean): boolean {
  return unionMembers(type).every((member) => intersectionMembers(member).some(test));
}

/** Whether the type itself has one of the flags. It does not look into a union. */
export function hasFlag(type: Type, flags: TypeFlags): boolean {
  return (type.flags & flags) !== 0;
}

/** The flags of all members of a union together. */
export function memberFlags(type: Type): TypeFlags {
  return unionMembers(type).reduce<TypeFlags>((flags, member) => flags | member.flags, TypeFlags.None);
}

/** A type that the compiler could not resolve is `any` too. `type.isErrorType()` tells the two apart. */
export const isAny = (type: Type): boolean => hasFlag(type, TypeFlags.Any);
export const isUnknown = (type: Type): boolean => hasFlag(type, TypeFlags.Unknown);
export const isAnyOrUnknown = (type: Type): boolean => hasFlag(type, TypeFlags.Any | TypeFlags.Unknown);
export const isNever = (type: Type): boolean => hasFlag(type, TypeFlags.Never);
export const isVoid = (type: Type): boolean => hasFlag(type, TypeFlags.Void);

/** These are tests for `canBe` and `mustBe`. Each takes literals and enum members of its kind too. */
export const isString = (part: Type): boolean => hasFlag(part, TypeFlags.StringLike);
export const isNumber = (part: Type): boolean => hasFlag(part, TypeFlags.NumberLike);
export const isBigInt = (part: Type): boolean => hasFlag(part, TypeFlags.BigIntLike);
export const isBoolean = (part: Type): boolean => hasFlag(part, TypeFlags.BooleanLike);
export const isEnum = (part: Type): boolean => hasFlag(part, TypeFlags.EnumLike);
export const isPrimitive = (part: Type): boolean => hasFlag(part, TypeFlags.Primitive);
/** `null`, `undefined` or `void`. */
export const isNullish = (part: Type): boolean => hasFlag(part, TypeFlags.Null | TypeFlags.VoidLike);
