import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import type { Signature, Type } from "../typescript.js";
import { isBuiltIn } from "./built-ins.js";
import { propertyTypeOf, targetOf } from "./members.js";
import { constrainedMembers, isAnyOrUnknown, isPrimitive } from "./parts.js";
import { callSignaturesOf, constructSignaturesOf, parameterTypeAt, returnTypeOf, returnTypesOf } from "./signatures.js";

/** How many callbacks the `then` of a type takes: 1 for a value, 2 for a rejection too, and 0 if it is no thenable. */
export const callbacksOfThen: (types: Types, member: Type) => number = memoized((types: Types, member: Type) => {
  if (isPrimitive(member) || isAnyOrUnknown(member)) return 0;
  // The answer for `Promise<T>` holds for every promise.
  if (targetOf(member) !== member && callbacksOfThen(types, targetOf(member)) === 2) return 2;
  const then = propertyTypeOf(types, member, "then");
  const takesCallback = (signature: Signature, index: number): boolean =>
    callSignaturesOf(types, parameterTypeAt(types, signature, index)).length > 0;
  const counts = (then ? callSignaturesOf(types, then) : [])
    .filter((signature) => takesCallback(signature, 0))
    .map((signature) => (takesCallback(signature, 1) ? 2 : 1));
  return Math.max(0, ...counts);
});

/** Whether `await` would wait for some value of a type. */
export function canBeThenable(types: Types, type: Type): boolean {
  return !isPrimitive(type) && constrainedMembers(types, type).some((each) => callbacksOfThen(types, each) > 0);
}

/** Whether `await` would wait for every value of a type. */
export function mustBeThenable(types: Types, type: Type): boolean {
  return !isPrimitive(type) && constrainedMembers(types, type).every((each) => callbacksOfThen(types, each) > 0);
}

/** Whether `await` surely has nothing to wait for. Nothing is sure of `any`, `unknown` and a plain `T`. */
export function isNeverThenable(types: Types, type: Type): boolean {
  return !isAnyOrUnknown(types.constraintOf(type)) && !canBeThenable(types, type);
}

/** Whether a type is a function that can return a thenable. */
export const returnsThenable = memoized((types: Types, type: Type) =>
  returnTypesOf(types, type).some((result) => canBeThenable(types, result)),
);

/** The type of `await value`. */
export const awaitedTypeOf = memoized((types: Types, type: Type): Type =>
  isPrimitive(type) ? type : (types.checker.getAwaitedType(type) ?? type),
);

/** Whether a type is that of `Promise` itself, or of a class that extends it. */
export function isPromiseConstructor(types: Types, type: Type): boolean {
  return constructSignaturesOf(types, type).some((signature) => isBuiltIn(types, returnTypeOf(signature), "Promise"));
}
