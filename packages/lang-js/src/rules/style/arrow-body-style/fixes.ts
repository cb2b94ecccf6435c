import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, bare, fits } from "../../../helpers/fixes/code.js";
import { editedText, insertion, removal, removeCode } from "../../../helpers/fixes/edits.js";
import { formExpectedAt } from "../../../helpers/fixes/grammar.js";
import { textInPlaceOf } from "../../../helpers/fixes/replace-expression.js";
import { continuesExpression } from "../../../helpers/fixes/semicolons.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { countParentheses, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";

/** Turns `{ return value; }` into `value`. */
export function toExpressionBody(
  sourceCode: SourceCode,
  block: AST.BlockStatement,
  statement: AST.ReturnStatement,
): Fix | null {
  const { text } = sourceCode;
  const [open, close] = block.range;
  // A block ends the function, but an expression would take in such code from the next line.
  if (!statement.argument || continuesExpression(text.slice(nextTokenStart(sourceCode, close)))) return null;

  const end = statement.range[1];
  const value: Range = [rangeWithParentheses(sourceCode, statement.argument)[0], text[end - 1] === ";" ? end - 1 : end];
  const code = { ...asWritten(sourceCode, statement.argument), text: text.slice(...value) };
  const edits = [
    ...removeCode(sourceCode, [open, value[0]], [value[1], close]),
    { range: value, text: textInPlaceOf(sourceCode, block, code) },
  ];
  return { range: block.range, text: editedText(sourceCode, block.range, edits) };
}

/** Turns `value` into `{return value}`. */
export function toBlockBody(sourceCode: SourceCode, body: AST.Node): Fix[] {
  const [start, end] = rangeWithParentheses(sourceCode, body);
  const shielded = shieldedObjectAt(sourceCode, start, body);
  if (!shielded) return [insertion(start, "{return "), insertion(end, "}")];

  const [open, close] = rangeWithParentheses(sourceCode, shielded);
  // No line break may follow `return`.
  const keyword = LINE_BREAK.test(sourceCode.text.slice(open, shielded.range[0])) ? shielded.range[0] : open + 1;
  return [
    { range: [open, open + 1], text: "{" },
    insertion(keyword, "return "),
    removal([close - 1, close]),
    insertion(end, "}"),
  ];
}

/** The expression in the parentheses at an offset, if all they do is keep an object from being read as a block. */
function shieldedObjectAt(sourceCode: SourceCode, open: number, body: AST.Node): AST.Node | undefined {
  if (sourceCode.text[open] !== "(") return undefined;
  const start = nextTokenStart(sourceCode, open + 1);
  const first = sourceCode.getNodeByRangeIndex(start);
  if (first?.type !== "ObjectExpression") return undefined;
  const content = sourceCode.getAncestors(first).find(({ range }) => range[0] === start) ?? first;
  if (countParentheses(sourceCode, content) !== 1) return undefined;
  return content === body || fits(bare(sourceCode, content), formExpectedAt(content)) ? content : undefined;
}
