/** The places where a value counts only as true or false. A promise is always true there. */
import type { Node } from "../../../ast/index.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { constrainedMembers } from "../../../types/questions/parts.js";
import { awaitedTypeOf, canBeThenable } from "../../../types/questions/promises.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";

export type Unions = "all" | "strict" | "none";

/** The methods of an array that test each element with a callback. */
export const TESTING_METHODS: ReadonlySet<string> = new Set([
  "every",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "some",
]);

/** Whether an operand is a condition, or decides one: `a` in `a && b`, and both in `if (a && b)`. */
export function isTested(operand: Node): boolean {
  const { parent } = operand;
  if (parent?.type === "LogicalExpression" && parent.left === operand && parent.operator !== "??") return true;
  let whole = operand;
  while (whole.parent?.type === "LogicalExpression") whole = whole.parent;
  return roleOf(whole) === "tested" || (!!whole.parent && isUnary(whole.parent, "!"));
}

/** For each value of `flagUnions`, which other members a union may have and still count as a promise. */
const TOLERATES: Record<Unions, (types: Types, other: Type, whole: Type) => boolean> = {
  all: () => true,
  none: () => false,
  // In `T | Promise<T>`, the member is what a promise gives, and `await` brings nothing that the union lacks.
  strict: (types, other, whole) =>
    constrainedMembers(types, whole)
      .filter((member) => canBeThenable(types, member))
      .map((promise) => awaitedTypeOf(types, promise))
      .some((result) => types.isAssignable(other, result) && types.isAssignable(result, whole)),
};

/** Whether testing a value of a type is taken for a missing `await`. */
export function isPromiseInCondition(types: Types, whole: Type, unions: Unions): boolean {
  const fits = (member: Type): boolean => canBeThenable(types, member) || TOLERATES[unions](types, member, whole);
  // Most unions fail at their first member, which saves requests about the others.
  return constrainedMembers(types, whole).every(fits) && canBeThenable(types, whole);
}
