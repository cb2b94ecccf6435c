/** The values that a type can hold, as a flat list. It looks through constraints and through brands such as `string & Id`. */
import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import { type Type, TypeFlags } from "../typescript.js";
import { hasFlag, intersectionMembers, isEnum, isNever, unionMembers } from "./parts.js";
import { canBeFalsy, canBeTruthy, type UnitValue, valueOfType } from "./values.js";

const SORTS = [
  ["any", TypeFlags.Any],
  ["unknown", TypeFlags.Unknown],
  ["undefined", TypeFlags.VoidLike],
  ["null", TypeFlags.Null],
  ["boolean", TypeFlags.BooleanLike],
  ["string", TypeFlags.StringLike],
  ["number", TypeFlags.NumberLike],
  ["bigint", TypeFlags.BigIntLike],
  ["symbol", TypeFlags.ESSymbolLike],
] as const;

/** What `typeof` says of a value, except that a function is an object and `null` is not. */
export type Sort = (typeof SORTS)[number][0] | "object";

/** One member of a union. */
export interface Alternative {
  type: Type;
  sort: Sort;
  /** The value, if there is only one. */
  unit: { value: UnitValue } | undefined;
  canBeTruthy: boolean;
  canBeFalsy: boolean;
  /** The type of the enum's member, if it is one. */
  enumMember: Type | undefined;
  /** Whether it comes from the constraint of a generic type, which may stand for less than that. */
  isGeneric: boolean;
}

/** `never` has none, and `boolean` has two. */
export const alternativesOf = memoized((types: Types, type: Type): readonly Alternative[] =>
  unionMembers(type).flatMap((member) => {
    const constraint = types.constraintOf(member);
    return unionMembers(constraint)
      .filter((each) => !isNever(each))
      .map((each) => describe(each, constraint !== member));
  }),
);

function describe(type: Type, isGeneric: boolean): Alternative {
  const parts = intersectionMembers(type);
  return {
    type,
    sort: SORTS.find(([, flags]) => parts.some((part) => hasFlag(part, flags)))?.[0] ?? "object",
    unit: valueOfType(type),
    canBeTruthy: canBeTruthy(type),
    canBeFalsy: canBeFalsy(type),
    enumMember: parts.find(isEnum),
    isGeneric,
  };
}

/** `any` or `unknown`, which hold values of every sort. */
export const isOpen = ({ sort }: Alternative): boolean => sort === "any" || sort === "unknown";

/** `null`, `undefined` or `void`. */
export const isAbsent = ({ sort }: Alternative): boolean => sort === "null" || sort === "undefined";

/** Whether a value can be of one of the sorts. One of type `any` or `unknown` can. */
export function mayHold(alternatives: readonly Alternative[], ...sorts: readonly Sort[]): boolean {
  return alternatives.some((each) => isOpen(each) || sorts.includes(each.sort));
}

/** Whether a value is sure to be of one of the sorts. One of type `never` is not. */
export function holdsOnly(alternatives: readonly Alternative[], ...sorts: readonly Sort[]): boolean {
  return alternatives.length > 0 && alternatives.every(({ sort }) => sorts.includes(sort));
}
