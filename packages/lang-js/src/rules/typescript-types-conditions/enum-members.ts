import type { Node } from "../../ast/index.js";
import { isIdentifierName } from "../../helpers/syntax/names.js";
import { memoized } from "../../types/memo.js";
import type { Types } from "../../types/types.js";
import { SymbolFlags, type Type, type TypeSymbol } from "../../types/typescript.js";

/** The enum that the type of a member belongs to. */
export const enumOf = memoized((_: Types, member: Type): TypeSymbol | undefined => {
  const symbol = member.getSymbol();
  return symbol && symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : symbol;
});

/** The code for a variable or an enum at a place, with the namespaces that it needs there. */
export function nameAt(types: Types, symbol: TypeSymbol, place: Node): string {
  return types.checker.symbolToString(symbol, types.compilerNodeOf(place), SymbolFlags.Value);
}

/** The code for a member of an enum at a place: `Size.Small` or `Size["x-large"]`. */
export function memberCodeAt(types: Types, member: Type, place: Node): string | undefined {
  const owner = enumOf(types, member);
  const symbol = member.getSymbol();
  if (!owner || !symbol || owner === symbol) return undefined;
  const access = isIdentifierName(symbol.name) ? `.${symbol.name}` : `[${inSingleQuotes(symbol.name)}]`;
  return nameAt(types, owner, place) + access;
}

export function inSingleQuotes(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (piece) => (piece === "'" ? "\\'" : piece === '\\"' ? '"' : piece))}'`;
}
