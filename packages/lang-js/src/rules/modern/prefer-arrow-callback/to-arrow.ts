import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { insertion, removal, removeCode } from "../../../helpers/fixes/edits.js";
import { fitsInPlaceOf } from "../../../helpers/fixes/replace-expression.js";
import { hasSloppyParameters, signatureRange } from "../../../helpers/functions/signatures.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { hasComments } from "../../../helpers/text/comments.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { isParenthesized, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";

/**
 * Turns a function into an arrow function, which makes the `.bind(this)` on it needless.
 * The edits leave the body alone, so that the callbacks in it are fixed in the same pass.
 */
export function toArrow(
  sourceCode: SourceCode,
  node: AST.FunctionExpression,
  bindThis: AST.CallExpression | undefined,
  filename: string,
): Fix[] | null {
  const [start, end] = signatureRange(sourceCode, node);
  const head: Range = [indexOfCode(sourceCode, "function", node.range[0]), start];
  const unbinding = bindThis ? unbind(sourceCode, node, bindThis) : [];
  if (!unbinding || !hasArrowForm(node, sourceCode.text.slice(...head))) return null;

  const whole = bindThis ?? node;
  const fits =
    isParenthesized(sourceCode, node) || fitsInPlaceOf(sourceCode, whole, { text: "() => {}", form: "Assignment" });
  return [
    ...removeCode(sourceCode, head),
    ...markTypeParameters(sourceCode, node, filename),
    insertion(end, " =>"),
    ...unbinding,
    ...(fits ? [] : [insertion(whole.range[0], "("), insertion(whole.range[1], ")")]),
  ];
}

/** An arrow function has no `this` parameter, no sloppy ones, and no line break after `async`. */
function hasArrowForm(node: AST.FunctionExpression, head: string): boolean {
  return (
    !isIdentifierNamed(node.params[0], "this") && !hasSloppyParameters(node) && !(node.async && LINE_BREAK.test(head))
  );
}

/** Undefined unless `.bind(this)` is all that follows the function: in `(a || function () {}).bind(this)`, `a` needs it. */
function unbind(sourceCode: SourceCode, node: AST.FunctionExpression, call: AST.CallExpression): Fix[] | undefined {
  const [start, end] = rangeWithParentheses(sourceCode, node);
  const edit = removal([nextTokenStart(sourceCode, end), call.range[1]]);
  return start === call.range[0] && !hasComments(sourceCode, edit) ? [edit] : undefined;
}

/** Only in a `.ts` file can an arrow function open with `<T>`. Elsewhere that is kept for JSX, so it becomes `<T,>`. */
function markTypeParameters(
  sourceCode: SourceCode,
  { typeParameters }: AST.FunctionExpression,
  filename: string,
): Fix[] {
  if (!typeParameters || filename.endsWith(".ts")) return [];
  const end = previousTokenEnd(sourceCode, typeParameters.range[1] - 1);
  const isMarked =
    sourceCode.text[end - 1] === "," || typeParameters.params.length > 1 || typeParameters.params[0]?.constraint;
  return isMarked ? [] : [insertion(end, ",")];
}
