/** Which values a type has. Give these the constraint of a generic type. */
import { type Type, TypeFlags } from "../typescript.js";
import { canBe, hasFlag, intersectionMembers, isAnyOrUnknown, isNever, isNullish, unionMembers } from "./parts.js";

export type UnitValue = string | number | bigint | boolean | null | undefined;

/** The one value of a literal type, of an enum member, of `null` or of `undefined`. */
export function valueOfType(type: Type): { value: UnitValue } | undefined {
  for (const part of intersectionMembers(type)) {
    if (part.isLiteralType()) return { value: part.value };
    if (hasFlag(part, TypeFlags.Null)) return { value: null };
    if (hasFlag(part, TypeFlags.Undefined)) return { value: undefined };
  }
  return undefined;
}

/** Whether a value may be `null` or `undefined`. One of type `any`, `unknown` or `void` may. */
export function canBeNullish(type: Type): boolean {
  return isAnyOrUnknown(type) || canBe(type, isNullish);
}

const WITH_FALSY_VALUE =
  TypeFlags.Any |
  TypeFlags.Unknown |
  TypeFlags.Void |
  TypeFlags.String |
  TypeFlags.StringMapping |
  TypeFlags.Number |
  TypeFlags.Enum |
  TypeFlags.BigInt;

/** An object type counts as truthy, although `{}` would take `0` too. */
export function canBeFalsy(type: Type): boolean {
  const hasFalsyValue = (part: Type): boolean =>
    part.isTemplateLiteralType() ? part.texts.every((text) => text === "") : hasFlag(part, WITH_FALSY_VALUE);
  return unionMembers(type).some((member) => {
    const unit = valueOfType(member);
    return unit ? !unit.value : intersectionMembers(member).some(hasFalsyValue);
  });
}

export function canBeTruthy(type: Type): boolean {
  return unionMembers(type).some((member) => {
    const unit = valueOfType(member);
    return unit ? Boolean(unit.value) : !isNever(member) && !isNullish(member);
  });
}
