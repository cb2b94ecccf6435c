import type { MethodCall } from "../../types/questions/method-calls.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { isNullish, mustBe, unionMembers } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

/** The types of array that a method is called on. There are none if the object can be of another kind. */
export function arraysBehind(types: Types, { object }: MethodCall): Type[] {
  const members = unionMembers(types.constrainedTypeOf(object)).filter((member) => !isNullish(member));
  return members.every((member) => mustBe(member, (part) => isArrayOrTuple(types, part))) ? members : [];
}
