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

/** Whether a type is `any` or has it among its type arguments, at any depth. If not, it cannot leak one. */
export const holdsAny = memoized((types: Types, type: Type): boolean => {
  const holds = (inner: Type, depth: number): boolean =>
    isAny(inner) ||
    (depth < MAX_DEPTH && typeArgumentsOf(types, inner).some((each) => each !== inner && holds(each, depth + 1)));
  return holds(type, 0);
});

/** Whether the source has `any` where the target has a real type: `Set<any>` for `Set<string>`, or `any` for `string`. */
export function leaksAny(types: Types, source: Type, target: Type, depth = 0): boolean {
  if (isAny(source)) return !isAnyOrUnknown(target);
  if (source === target || depth === MAX_DEPTH || !holdsAny(types, source) || targetOf(source) !== targetOf(target))
    return false;
  const expected = typeArgumentsOf(types, target);
  return typeArgumentsOf(types, source).some((each, index) =>
    leaksAny(types, each, expected[index] ?? each, depth + 1),
  );
}
