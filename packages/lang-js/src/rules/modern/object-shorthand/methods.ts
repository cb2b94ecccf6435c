import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { hasComments } from "../../../helpers/text/comments.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";

/** `a() {}` for `a: function () {}` and `a: () => {}`. */
export function toShortMethod(
  fixer: Fixer,
  sourceCode: SourceCode,
  property: AST.Property,
  value: AST.FunctionNode,
): Fix | null {
  const key = keyRange(sourceCode, property);
  if (hasComments(sourceCode, { range: [key[1], value.range[0]] })) return null;
  if (hasComments(sourceCode, { range: [value.range[1], property.range[1]] })) return null;
  const head = `${value.async ? "async " : ""}${value.generator ? "*" : ""}${sourceCode.text.slice(...key)}`;
  return fixer.replaceText(property, head + afterKeywords(sourceCode, value));
}

/** `a: function () {}` for `a() {}`. */
export function toLongMethod(fixer: Fixer, sourceCode: SourceCode, property: AST.Property): Fix | null {
  const { value } = property;
  const key = keyRange(sourceCode, property);
  if (!isFunction(value) || hasComments(sourceCode, { range: [property.range[0], key[0]] })) return null;
  const keywords = `${value.async ? "async " : ""}function${value.generator ? "*" : ""}`;
  return fixer.replaceTextRange([property.range[0], key[1]], `${sourceCode.text.slice(...key)}: ${keywords}`);
}

/** With the brackets of a computed key. */
function keyRange(sourceCode: SourceCode, { key, computed, range }: AST.Property): Range {
  if (!computed) return key.range;
  return [indexOfCode(sourceCode, "[", range[0]), indexOfCode(sourceCode, "]", key.range[1]) + 1];
}

/** A function's signature and body, as a method has them. */
function afterKeywords(sourceCode: SourceCode, node: AST.FunctionNode): string {
  const { text } = sourceCode;
  const [start, end] = node.range;
  if (node.type !== "ArrowFunctionExpression") {
    const last = node.generator ? "*" : "function";
    return text.slice(indexOfCode(sourceCode, last, start) + last.length, end);
  }
  const signatureStart = node.async ? nextTokenStart(sourceCode, start + "async".length) : start;
  const arrowEnd = previousTokenEnd(sourceCode, node.body.range[0]);
  const signature = text.slice(signatureStart, previousTokenEnd(sourceCode, arrowEnd - "=>".length));
  const isBare = node.params[0]?.range[0] === signatureStart;
  return (isBare ? `(${signature})` : signature) + text.slice(arrowEnd, end);
}
