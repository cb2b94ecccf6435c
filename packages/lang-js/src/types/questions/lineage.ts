/** What a type inherits from. The questions take one part of a type. */
import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import type { Type } from "../typescript.js";
import { targetOf } from "./members.js";
import { intersectionMembers } from "./parts.js";

/** A type, and the classes and interfaces that it extends at any depth. */
export const lineageOf: (types: Types, part: Type) => readonly Type[] = memoized((types: Types, part: Type) => {
  const target = targetOf(part);
  const bases = target.isClassOrInterface() ? (target.getBaseTypes() ?? []) : [];
  return [...new Set([part, ...bases.flatMap(intersectionMembers).flatMap((base) => lineageOf(types, base))])];
}, []);

/** Whether a type or one that it extends has one of the names, be it that of an alias. */
export function descendsFrom(types: Types, part: Type, names: readonly string[]): boolean {
  return lineageOf(types, part).some((each) =>
    [each.getSymbol(), each.getAliasSymbol()].some((symbol) => symbol !== undefined && names.includes(symbol.name)),
  );
}
