import { memoized } from "../memo.js";
import type { Types } from "../types.js";
import type { Type } from "../typescript.js";
import { targetOf } from "./members.js";
import { constrainedMembers, mustBe } from "./parts.js";
import { isBuiltInSymbol } from "./symbols.js";

/** Whether every value of a type is an instance of a class or interface of the language or the DOM, such as `Error`. */
export function isBuiltIn(types: Types, type: Type, name: string): boolean {
  return mustBe(types.constraintOf(type), (part) => builtInNamesOf(types, part).has(name));
}

/** Whether some member of a union is. */
export function canBeBuiltIn(types: Types, type: Type, name: string): boolean {
  return constrainedMembers(types, type).some((member) => builtInNamesOf(types, member).has(name));
}

const NO_NAMES: ReadonlySet<string> = new Set();

/** The built-in classes and interfaces that a type is, or extends at any depth. */
export const builtInNamesOf: (types: Types, type: Type) => ReadonlySet<string> = memoized(
  (types: Types, type: Type) => {
    const namesIn = (others: readonly Type[]): string[] => others.flatMap((other) => [...builtInNamesOf(types, other)]);
    if (type.isIntersectionType()) return new Set(namesIn(type.getTypes()));
    if (type.isMappedType()) {
      const alias = type.getAliasSymbol();
      const isReadonly = alias?.name === "Readonly" && isBuiltInSymbol(types, alias);
      return isReadonly
        ? new Set(namesIn(type.getAliasTypeArguments().map((each) => types.constraintOf(each))))
        : NO_NAMES;
    }
    const target = targetOf(type);
    if (target !== type) return builtInNamesOf(types, target);
    if (type.isTupleTypeTarget()) return new Set([type.readonly ? "ReadonlyArray" : "Array"]);
    if (!type.isClassOrInterface()) return NO_NAMES;
    const symbol = type.getSymbol();
    const own = symbol && isBuiltInSymbol(types, symbol) ? [symbol.name] : [];
    return new Set([...own, ...namesIn(type.getBaseTypes() ?? [])]);
  },
  NO_NAMES,
);
