import type { Types } from "../types.js";
import { SymbolFlags, type Type, TypeFlags, type TypeSymbol } from "../typescript.js";
import { propertyOf, targetOf, typeArgumentsOf } from "./members.js";
import { hasFlag, isEnum, unionMembers } from "./parts.js";

/** How deep two types that are written apart are compared. Those that differ only further down count as different. */
const MAX_DEPTH = 4;

/**
 * Whether two types are the same to all code, although they may be written apart: `{ id: string }` and an interface
 * with that one property. Being assignable both ways is not enough, as `any`, `readonly` and `?` show.
 */
export function isSameType(types: Types, a: Type, b: Type, depth = 0): boolean {
  if (a === b) return true;
  if (a.flags !== b.flags || depth === MAX_DEPTH) return false;
  // There is an `undefined` for missing properties, and a literal type that widens.
  if (hasFlag(a, TypeFlags.Undefined)) return true;
  if (a.isLiteralType() && b.isLiteralType()) return isEnum(a) ? types.isAssignable(a, b) : a.value === b.value;

  const same = (x: Type, y: Type | undefined): boolean => y !== undefined && isSameType(types, x, y, depth + 1);
  if (a.isUnionType()) {
    const covers = (xs: readonly Type[], ys: readonly Type[]): boolean =>
      xs.every((x) => ys.includes(x) || ys.some((y) => same(x, y)));
    return (
      isAssignableBothWays(types, a, b) &&
      covers(unionMembers(a), unionMembers(b)) &&
      covers(unionMembers(b), unionMembers(a))
    );
  }
  if (!a.isObjectType() || !isAssignableBothWays(types, a, b)) return false;
  if (targetOf(a) === targetOf(b))
    return typeArgumentsOf(types, a).every((x, i) => same(x, typeArgumentsOf(types, b)[i]));
  // `infer` can read a type argument that no property shows.
  if ([a, b].some((each) => typeArgumentsOf(types, each).length + each.getAliasTypeArguments().length > 0))
    return false;

  const sameProperty = (x: TypeSymbol, y: TypeSymbol | undefined): boolean =>
    y !== undefined &&
    (x.flags & SymbolFlags.Optional) === (y.flags & SymbolFlags.Optional) &&
    same(types.typeOfSymbol(x), types.typeOfSymbol(y)) &&
    types.checker.isReadonlySymbol(x) === types.checker.isReadonlySymbol(y);
  return (
    hasOnlyProperties(a) &&
    hasOnlyProperties(b) &&
    a.getProperties().length === b.getProperties().length &&
    a.getProperties().every((property) => sameProperty(property, propertyOf(b, property.name)))
  );
}

function isAssignableBothWays(types: Types, a: Type, b: Type): boolean {
  return types.isAssignable(a, b) && types.isAssignable(b, a);
}

function hasOnlyProperties(type: Type): boolean {
  return type.getIndexInfos().length + type.getCallSignatures().length + type.getConstructSignatures().length === 0;
}
