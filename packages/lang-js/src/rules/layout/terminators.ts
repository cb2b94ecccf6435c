/** For rules that add or remove the `;` or `,` that ends something. */
import type { Fix, Range, ReportDescriptor } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

/** The statements and class members that may end in a `;` of their own. */
const TERMINATED = [
  "AccessorProperty",
  "BreakStatement",
  "ContinueStatement",
  "DebuggerStatement",
  "DoWhileStatement",
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
  "ExpressionStatement",
  "ImportDeclaration",
  "PropertyDefinition",
  "ReturnStatement",
  "ThrowStatement",
  "TSAbstractAccessorProperty",
  "TSAbstractPropertyDefinition",
  "TSDeclareFunction",
  "TSEmptyBodyFunctionExpression",
  "TSExportAssignment",
  "TSImportEqualsDeclaration",
  "TSNamespaceExportDeclaration",
  "TSTypeAliasDeclaration",
  "VariableDeclaration",
];

export function onTerminated(listener: (node: Node) => void): Record<string, (node: Node) => void> {
  return Object.fromEntries(TERMINATED.map((type) => [type, listener]));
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
