/** Where `any` hides in a type, and where it slips into code that has better types. */
import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import type { Type } from "../typescript.js";
import { isArray } from "./collections.js";
import { targetOf, typeArgumentsOf } from "./members.js";
import { isAny, isAnyOrUnknown } from "./parts.js";

/** Type arguments can nest without end, each a new type. */
const MAX_DEPTH = 8;

/** `any[]` or `readonly any[]`. */
export function isAnyArray(types: Types, type: Type): boolean {
  return isArray(types, type) && typeArgumentsOf(types, type).some(isAny);
}

/** `any`, or an array of it: a value with no checked part. */
export function isUntyped(types: Types, type: Type): boolean {
  return isAny(type) || isAnyArray(types, type);
}

/** A way into a type. Each step takes one type argument of a generic type. */
type Path = readonly { generic: Type; index: number }[];

function* pathsToAny(types: Types, type: Type, path: Path = []): Generator<Path> {
  if (isAny(type)) yield path;
  if (path.length === MAX_DEPTH) return;
  for (const [index, inner] of typeArgumentsOf(types, type).entries()) {
    if (inner !== type) yield* pathsToAny(types, inner, [...path, { generic: targetOf(type), index }]);
  }
}

/** The type at the end of a path, unless the type is built in another way. */
function follow(types: Types, type: Type, path: Path): Type | undefined {
  return path.reduce<Type | undefined>(
    (outer, { generic, index }) =>
      outer && targetOf(outer) === generic ? typeArgumentsOf(types, outer)[index] : undefined,
    type,
  );
}

/** Whether a type is `any` or has it among its type arguments, at any depth. If not, it cannot leak one. */
export const holdsAny = memoized((types: Types, type: Type): boolean => !pathsToAny(types, type).next().done);

/** Whether the source has `any` where the target has a real type: `Set<any>` for `Set<string>`, or `any` for `string`. */
export function leaksAny(types: Types, source: Type, target: Type): boolean {
  const paths = source !== target && holdsAny(types, source) ? [...pathsToAny(types, source)] : [];
  return paths.flatMap((path) => follow(types, target, path) ?? []).some((facing) => !isAnyOrUnknown(facing));
}
