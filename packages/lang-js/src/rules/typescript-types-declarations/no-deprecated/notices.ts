/**
 * A notice is the text after `@deprecated`, which may be empty. Notices are read from the trees of the declaring
 * files, which costs one request for a file in place of one for each name.
 */
import type { Node } from "../../../ast/index.js";
import { memoized, remember } from "../../../types/memo.js";
import { declarationsOf } from "../../../types/questions/symbols.js";
import type { Types } from "../../../types/types.js";
import {
  getJSDocTags,
  getTextOfJSDocComment,
  is,
  type Signature,
  SymbolFlags,
  SyntaxKind,
  type ts,
  type TypeSymbol,
} from "../../../types/typescript.js";

export type Notice = string | undefined;

const OVERLOADS = new Set([SyntaxKind.FunctionDeclaration, SyntaxKind.MethodDeclaration, SyntaxKind.MethodSignature]);

const notices = new WeakMap<ts.Node, Notice>();

function noticeOn(declaration: ts.Node): Notice {
  return remember(notices, declaration, () => {
    const tag = getJSDocTags(declaration).find(({ tagName }) => tagName.text === "deprecated");
    if (tag) return getTextOfJSDocComment(tag.comment) ?? "";
    return is.isExportSpecifier(declaration) ? noticeOn(declaration.parent.parent) : undefined;
  });
}

const firstNotice = (list: Notice[]): Notice => list.find((notice) => notice !== undefined);

/** The notice on a symbol itself. A function has one only if all of its overloads have. */
export const ownNoticeOf = memoized((_: Types, symbol: TypeSymbol): Notice => {
  const declarations = declarationsOf(symbol).filter((each) => !is.isSourceFile(each));
  const functions = declarations.filter(({ kind }) => OVERLOADS.has(kind));
  const bodiless = functions.filter((each) => !("body" in each && each.body));
  const overloads = (bodiless.length > 0 ? bodiless : functions).map(noticeOn);
  const others = declarations.filter(({ kind }) => !OVERLOADS.has(kind)).map(noticeOn);
  return firstNotice(others) ?? (overloads.includes(undefined) ? undefined : overloads[0]);
});

/** A symbol, and all that it leads to through imports and re-exports. */
export const aliasChainOf: (types: Types, symbol: TypeSymbol) => readonly TypeSymbol[] = memoized(
  (types: Types, symbol: TypeSymbol) => {
    const next = symbol.flags & SymbolFlags.Alias ? types.checker.getImmediateAliasedSymbol(symbol) : undefined;
    return [symbol, ...(next ? aliasChainOf(types, next) : [])];
  },
  [],
);

export function noticeOfChain(types: Types, chain: readonly TypeSymbol[]): Notice {
  return firstNotice(chain.map((symbol) => ownNoticeOf(types, symbol)));
}

/** Whether a symbol is a function or a method none of whose overloads has a notice. Its calls need no further look. */
export function isCurrentFunction(symbol: TypeSymbol): boolean {
  const isFunction = !!(symbol.flags & (SymbolFlags.Function | SymbolFlags.Method));
  return isFunction && declarationsOf(symbol).every((each) => noticeOn(each) === undefined);
}

/** The notice on the overload that a call uses. Few calls need to be resolved for it. */
export function noticeOfCall(types: Types, call: Node, candidates: readonly Signature[]): Notice {
  const noticeOf = (signature: Signature | undefined): Notice => {
    const declaration = signature?.declaration?.resolve();
    return declaration && noticeOn(declaration);
  };
  const notice = firstNotice(candidates.map(noticeOf));
  return notice === undefined || candidates.length === 1 ? notice : noticeOf(types.signatureOf(call));
}
