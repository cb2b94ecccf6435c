/** The places where a value counts only as true or false. A promise is always true there. */
import type { Node } from "../../../ast/index.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { unionMembers } from "../../../types/questions/parts.js";
import { awaitedTypeOf, canBeThenable, mustBeThenable } from "../../../types/questions/promises.js";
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

/** Whether testing a value of a type is taken for a missing `await`. */
export function isPromiseInCondition(types: Types, type: Type, unions: Unions): boolean {
  if (mustBeThenable(types, type)) return true;
  if (unions === "none" || !canBeThenable(types, type)) return false;
  if (unions === "all") return true;
  const members = unionMembers(types.constraintOf(type));
  const plain = members.filter((member) => !canBeThenable(types, member));
  const awaited = members
    .filter((member) => !plain.includes(member))
    .flatMap((member) => unionMembers(awaitedTypeOf(types, member)));
  const covers = (some: Type[], others: Type[]): boolean =>
    some.every((each) => others.some((other) => types.isAssignable(each, other)));
  return covers(plain, awaited) && covers(awaited, plain);
}
