import type { Node } from "../../ast/index.js";
import { type Alternative, alternativesOf } from "../../types/questions/alternatives.js";
import { isAny } from "../../types/questions/parts.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";

/** The values that an expression can have, by its type. */
export function valuesOf(types: Types, expression: Node): readonly Alternative[] {
  return alternativesOf(types, types.typeOf(expression));
}

/** The values that a call of an expression can give. */
export function resultValuesOf(types: Types, callee: Node): readonly Alternative[] {
  const type = types.typeOf(callee);
  return (isAny(type) ? [type] : returnTypesOf(types, type)).flatMap((result) => alternativesOf(types, result));
}

/** Whether there is an `any` that may only stand for a type that the compiler could not find. */
export function isInDoubt(types: Types, values: readonly Alternative[]): boolean {
  return !types.isTrusted && values.some(({ sort }) => sort === "any");
}
