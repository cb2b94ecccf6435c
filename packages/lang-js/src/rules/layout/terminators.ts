/** For rules that add or remove the `;` or `,` that ends something. */
import type { Fix, Range, ReportDescriptor } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

/**
 * The statements and class members that may end in a `;` of their own. Each has the field whose code could run on into
 * the next line, or `null` if the grammar lets nothing follow its last token.
 */
const TERMINATED: Readonly<Record<string, string | null>> = {
  AccessorProperty: "key",
  BreakStatement: null,
  ContinueStatement: null,
  DebuggerStatement: null,
  DoWhileStatement: null,
  ExportAllDeclaration: null,
  ExportDefaultDeclaration: "declaration",
  ExportNamedDeclaration: null,
  ExpressionStatement: "expression",
  ImportDeclaration: null,
  PropertyDefinition: "key",
  ReturnStatement: "argument",
  ThrowStatement: "argument",
  TSAbstractAccessorProperty: "key",
  TSAbstractPropertyDefinition: "key",
  TSDeclareFunction: "params",
  TSEmptyBodyFunctionExpression: "params",
  TSExportAssignment: "expression",
  TSImportEqualsDeclaration: "moduleReference",
  TSNamespaceExportDeclaration: "id",
  TSTypeAliasDeclaration: "typeAnnotation",
  VariableDeclaration: "declarations",
};

export function onTerminated(listener: (node: Node) => void): Record<string, (node: Node) => void> {
  return Object.fromEntries(Object.keys(TERMINATED).map((type) => [type, listener]));
}

/** Whether more code could carry a statement on: `return a` has an open end, and `return` has none. */
export function hasOpenEnd(node: Node): boolean {
  const field = TERMINATED[node.type];
  return field != null && Reflect.get(node, field) != null;
}

/** Where a node ends without its `;`. */
export function endOfCode(sourceCode: SourceCode, { range: [start, end] }: Node): number {
  return sourceCode.text[end - 1] === ";" && end - 1 > start ? previousTokenEnd(sourceCode, end - 1) : end;
}

/** Where to report that something is missing at an offset: the character or line end there, if there is one. */
export function placeOfMissing(sourceCode: SourceCode, offset: number): Pick<ReportDescriptor, "loc" | "range"> {
  const { text } = sourceCode;
  if (offset === text.length) return { loc: sourceCode.getLocFromIndex(offset) };
  return { range: [offset, offset + (text.startsWith("\r\n", offset) ? 2 : 1)] };
}

/** An edit that also claims the tokens beside it. It is right only while they stay, so no fix may change them too. */
export function replaceBetweenTokens(sourceCode: SourceCode, range: Range, text: string): Fix {
  const start = sourceCode.getTokenBefore({ range })?.range[0] ?? range[0];
  const end = sourceCode.getTokenAfter({ range })?.range[1] ?? range[1];
  return {
    range: [start, end],
    text: sourceCode.text.slice(start, range[0]) + text + sourceCode.text.slice(range[1], end),
  };
}
