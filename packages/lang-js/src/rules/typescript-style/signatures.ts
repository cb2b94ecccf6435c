/** A signature reads alike as a method, as a call signature and as a function type, apart from `:` and `=>`. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Ranged } from "../../helpers/text/ranges.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

export type Signature = AST.Node & AST.Signature;

/** Where a signature has its parameter list, `<T>(a: T)`, and then its return type if it has one. */
export function signatureParts(sourceCode: SourceCode, node: Signature): Ranged[] {
  const { typeParameters, returnType } = node;
  const start =
    typeParameters?.range[0] ?? indexOfCode(sourceCode, "(", "key" in node ? node.key.range[1] : node.range[0]);
  if (!returnType) return [{ range: [start, sourceCode.getLastToken(node, ({ value }) => value === ")")!.range[1]] }];
  const [separator, end] = returnType.range;
  const separatorEnd = separator + (sourceCode.text[separator] === ":" ? ":" : "=>").length;
  return [
    { range: [start, previousTokenEnd(sourceCode, separator)] },
    { range: [nextTokenStart(sourceCode, separatorEnd), end] },
  ];
}

export function signatureText(sourceCode: SourceCode, node: Signature, separator: ": " | " => "): string {
  const [parameters, result = "any"] = signatureParts(sourceCode, node).map(({ range }) =>
    sourceCode.text.slice(...range),
  );
  return `${parameters}${separator}${result}`;
}
