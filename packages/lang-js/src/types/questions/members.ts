/** The properties and type arguments of a type. */
import { memoized, remember } from "../memo.js";
import type { Types } from "../types.js";
import type { Type, TypeSymbol } from "../typescript.js";

const properties = new WeakMap<Type, Map<string, TypeSymbol | undefined>>();

/** The generic class, interface or tuple that a type is made from: `Array<T>` for `string[]`. Any other type stays. */
export function targetOf(type: Type): Type {
  return type.isTypeReference() ? type.getTarget() : type;
}

/** The `K` and `V` of a `Map<K, V>`, or the elements of a tuple. Those of an alias are `getAliasTypeArguments()`. */
export const typeArgumentsOf = memoized((types: Types, type: Type): readonly Type[] => {
  if (!type.isTypeReference()) return [];
  // The compiler adds the type of `this` at the end of some lists.
  const count = type.isTupleType() ? type.getTarget().elementFlags.length : type.getTarget().getTypeParameters().length;
  return count === 0 ? [] : types.checker.getTypeArguments(type).slice(0, count);
});

/** A union has a property only if all of its members have it. */
export function propertyOf(type: Type, name: string): TypeSymbol | undefined {
  const known = remember(properties, type, () => new Map<string, TypeSymbol | undefined>());
  // One answer for `Array<T>` saves a request for each kind of array.
  const target = targetOf(type);
  return remember(known, name, () =>
    target === type || propertyOf(target, name) ? type.getProperty(name) : undefined,
  );
}

export function propertyTypeOf(types: Types, type: Type, name: string): Type | undefined {
  const property = propertyOf(type, name);
  return property && types.typeOfSymbol(property);
}

/** The type of the property `[Symbol.iterator]`, for the name `"iterator"`. */
export function wellKnownPropertyTypeOf(types: Types, type: Type, name: string): Type | undefined {
  const find = (owner: Type): TypeSymbol | undefined =>
    owner.getProperties().find(({ escapedName }) => String(escapedName).startsWith(`__@${name}@`));
  const property = find(targetOf(type)) && find(type);
  return property && types.typeOfSymbol(property);
}
