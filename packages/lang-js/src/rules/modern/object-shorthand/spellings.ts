/** The long and the short spelling of a property, and the way from one to the other. */
import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { editedText, removal } from "../../../helpers/fixes/edits.js";
import { bindingsUsedBy, usesOwnSuper } from "../../../helpers/functions/function-bindings.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { hasSloppyParameters, signatureRange } from "../../../helpers/functions/signatures.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";

/** What the short spelling is made from: `a: a`, `a: function () {}` or `a: () => {}`. */
export type Kind = "variable" | "function" | "arrow";

export function isShort({ shorthand, method }: AST.ObjectProperty): boolean {
  return shorthand || method;
}

/** Undefined for a property that has only one spelling. */
export function kindOf(property: AST.ObjectProperty): Kind | undefined {
  const { value, computed } = property;
  const name = computed ? undefined : staticPropertyName(property);
  // The long spelling of `__proto__` sets the prototype, and the short ones do not.
  if (name === "__proto__") return undefined;
  if (value.type === "Identifier") return value.name === name ? "variable" : undefined;
  if (!isFunction(value) || value.id || value.body.type !== "BlockStatement") return undefined;
  return value.type === "ArrowFunctionExpression" ? "arrow" : "function";
}

/** Whether the other spelling would take something from a property: its `this`, its `super` or a JSDoc cast. */
export function dependsOnSpelling(sourceCode: SourceCode, property: AST.ObjectProperty): boolean {
  const { value } = property;
  if (value.type === "ArrowFunctionExpression") return bindingsUsedBy(sourceCode, value).size > 0;
  if (isFunction(value)) return property.method && usesOwnSuper(sourceCode, value);
  return sourceCode.getCommentsInside(property).some((comment) => /^\/\*\*[^]*@type/.test(sourceCode.getText(comment)));
}

/** Gives a property its other spelling. Null if a comment would be lost, or the result would not parse. */
export function respell(sourceCode: SourceCode, property: AST.ObjectProperty): Fix | null {
  const { value, range } = property;
  const key = { range: keyRange(sourceCode, property) };
  if (isFunction(value) && !property.method && hasSloppyParameters(value)) return null;
  const name = sourceCode.getText(value.type === "Identifier" ? value : key);
  const edits = isFunction(value)
    ? functionEdits(sourceCode, property, value, name)
    : [{ range, text: property.shorthand ? `${name}: ${name}` : name }];
  if (edits.some((edit) => hasCommentsOutside(sourceCode, edit, key))) return null;
  return { range, text: editedText(sourceCode, range, edits) };
}

/** The signature and the body stay. All around them is written anew. */
function functionEdits(
  sourceCode: SourceCode,
  property: AST.ObjectProperty,
  value: AST.FunctionNode,
  key: string,
): Fix[] {
  const [async, star] = [value.async ? "async " : "", value.generator ? "*" : ""];
  const text = property.method ? `${key}: ${async}function${star}` : async + star + key;
  const [start, end] = signatureRange(sourceCode, value);
  const closingParentheses = removal([value.range[1], property.range[1]]);
  if (value.type !== "ArrowFunctionExpression")
    return [{ range: [property.range[0], previousTokenEnd(sourceCode, start)], text }, closingParentheses];

  const isBare = value.params[0]?.range[0] === start;
  return [
    { range: [property.range[0], start], text: isBare ? `${text}(` : text },
    { range: [end, previousTokenEnd(sourceCode, value.body.range[0])], text: isBare ? ")" : "" },
    closingParentheses,
  ];
}

/** With the brackets of a computed key. */
function keyRange(sourceCode: SourceCode, { key, computed }: AST.ObjectProperty): Range {
  if (!computed) return key.range;
  const [start, end] = rangeWithParentheses(sourceCode, key);
  return [previousTokenEnd(sourceCode, start) - 1, nextTokenStart(sourceCode, end) + 1];
}
