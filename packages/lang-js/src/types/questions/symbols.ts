/** Where a symbol is declared, and what its declarations say. */
import type { Types } from "../types.js";
import {
  getJSDocTags,
  getTextOfJSDocComment,
  type NodeHandle,
  type Signature,
  SymbolFlags,
  type ts,
  type TypeSymbol,
} from "../typescript.js";

/** The symbol that an import or a re-export leads to in the end. Any other symbol stays. */
export function resolveAlias(types: Types, symbol: TypeSymbol): TypeSymbol {
  return symbol.flags & SymbolFlags.Alias ? types.checker.getAliasedSymbol(symbol) : symbol;
}

/** It fetches the whole tree of each file that has one. `symbol.declarations` has their kinds and paths for free. */
export function declarationsOf(symbol: TypeSymbol): ts.Declaration[] {
  return symbol.declarations.flatMap((handle) => handle.resolve() ?? []);
}

/** Whether a declaration is in one of the compiler's `lib.*.d.ts` files. */
export function isInDefaultLibrary(types: Types, { path }: NodeHandle): boolean {
  return types.program.getSourceFileMetadataByPath(path)?.isDefaultLibrary ?? false;
}

/** Whether the language or the DOM declares a symbol. Other files may add to it. */
export function isBuiltInSymbol(types: Types, symbol: TypeSymbol): boolean {
  return symbol.declarations.some((declaration) => isInDefaultLibrary(types, declaration));
}

/** The text after `@deprecated`, which may be empty. For an overloaded function, ask about the signature. */
export function deprecationOf(types: Types, symbol: TypeSymbol): string | undefined {
  const tag = symbol.getJsDocTags(types.checker).find(({ name }) => name === "deprecated");
  return tag && (tag.text ?? "");
}

/** The text after `@deprecated` on one overload, which may be empty. */
export function deprecationOfSignature(signature: Signature): string | undefined {
  const declaration = signature.declaration?.resolve();
  const tag = declaration && getJSDocTags(declaration).find(({ tagName }) => tagName.text === "deprecated");
  return tag && (getTextOfJSDocComment(tag.comment) ?? "");
}
