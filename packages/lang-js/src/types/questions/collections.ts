/** Arrays, tuples and what can be iterated. The tests take one part of a type: use them with `canBe` or `mustBe`. */
import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import type { Type } from "../typescript.js";
import { builtInNamesOf } from "./built-ins.js";
import { propertyTypeOf, targetOf, typeArgumentsOf, wellKnownPropertyTypeOf } from "./members.js";
import { isNumber, mustBe, unionMembers } from "./parts.js";
import { returnTypesOf } from "./signatures.js";
import { valueOfType } from "./values.js";

const isArrayTarget = memoized((types: Types, target: Type) => types.checker.isArrayType(target));

/** `T[]` or `readonly T[]`. */
export function isArray(types: Types, part: Type): boolean {
  return part.isTypeReference() && isArrayTarget(types, targetOf(part));
}

export function isArrayOrTuple(types: Types, part: Type): boolean {
  return part.isTupleType() || isArray(types, part);
}

/** An array, a tuple, or a type that extends one, such as `RegExpMatchArray`. */
export function extendsArray(types: Types, part: Type): boolean {
  const names = builtInNamesOf(types, part);
  return names.has("Array") || names.has("ReadonlyArray");
}

/** Whether a type has numbered elements and a `length`, as `arguments` and a `NodeList` do too. */
export function isArrayLike(types: Types, part: Type): boolean {
  const length = propertyTypeOf(types, part, "length");
  return length !== undefined && mustBe(length, isNumber) && part.getNumberIndexType() !== undefined;
}

/** The type of an array's elements, or those of a tuple's. None for any other type. */
export function elementTypesOf(types: Types, part: Type): readonly Type[] {
  return isArrayOrTuple(types, part) ? typeArgumentsOf(types, part) : [];
}

/** The types of what `for…of` gets. None for a type that is not iterable. */
export const iteratedTypesOf = memoized((types: Types, part: Type): readonly Type[] => {
  if (isArrayOrTuple(types, part)) return typeArgumentsOf(types, part);
  const resultsOf = (method: Type | undefined): Type[] => (method ? returnTypesOf(types, method) : []);
  const isLast = (step: Type): boolean => {
    const done = propertyTypeOf(types, step, "done");
    return done !== undefined && valueOfType(done)?.value === true;
  };
  return resultsOf(wellKnownPropertyTypeOf(types, part, "iterator"))
    .flatMap((iterator) => resultsOf(propertyTypeOf(types, iterator, "next")))
    .flatMap(unionMembers)
    .filter((step) => !isLast(step))
    .flatMap((step) => propertyTypeOf(types, step, "value") ?? []);
});
