/** Turning a value into a string prints one member of a union, and each element of an array. */
import { elementTypesOf, isArrayOrTuple } from "../../types/questions/collections.js";
import { intersectionMembers, unionMembers } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

/** Arrays can nest without end, each a new type. */
const MAX_DEPTH = 8;

export interface PrintPolicy {
  /** Whether the options name a type, which is then not taken apart. */
  isExempt(type: Type): boolean;
  /** Whether a type that has no parts makes a good text. */
  printsWell(part: Type): boolean;
  /** Whether an array is judged by its elements. */
  opensArrays: boolean;
}

/** A type within a type that makes a bad text. In an intersection, one good side is enough. */
export function badlyPrintedPart(types: Types, whole: Type, policy: PrintPolicy): Type | undefined {
  function search(candidates: readonly Type[], arrays: readonly Type[]): Type | undefined {
    for (const candidate of candidates) {
      const found = inspect(types.constraintOf(candidate), arrays);
      if (found) return found;
    }
    return undefined;
  }

  function inspect(type: Type, arrays: readonly Type[]): Type | undefined {
    if (arrays.includes(type) || arrays.length === MAX_DEPTH) return undefined;
    let found: Type | undefined;
    if (type.isUnionType()) found = search(unionMembers(type), arrays);
    else if (type.isIntersectionType())
      found = intersectionMembers(type).every((side) => search([side], arrays)) ? type : undefined;
    else if (policy.opensArrays && isArrayOrTuple(types, type))
      found = search(elementTypesOf(types, type), [...arrays, type]);
    else found = policy.printsWell(type) ? undefined : type;
    // Names cost requests, so they are asked for last.
    return found && !policy.isExempt(type) ? found : undefined;
  }

  return search([whole], []);
}
