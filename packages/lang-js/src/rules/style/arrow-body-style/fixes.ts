import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, bare, fits } from "../../../helpers/fixes/code.js";
import { editedText, removal, removeCode } from "../../../helpers/fixes/edits.js";
import { formExpectedAt } from "../../../helpers/fixes/grammar.js";
import { textInPlaceOf } from "../../../helpers/fixes/replace-expression.js";
import { continuesExpression } from "../../../helpers/fixes/semicolons.js";
import { nodesAtStartOf } from "../../../helpers/syntax/edges.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";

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
export function toBlockBody(sourceCode: SourceCode, body: AST.Node): Fix {
  const range = rangeWithParentheses(sourceCode, body);
  const spare = leadingGroupOf(sourceCode, body);
  if (!spare || !onlyGuardsObject(sourceCode, spare, body)) {
    return { range, text: `{return ${sourceCode.text.slice(...range)}}` };
  }
  const [open, close] = rangeWithParentheses(sourceCode, spare);
  const lead = sourceCode.text.slice(open + 1, spare.range[0]);
  const value = editedText(sourceCode, [spare.range[0], range[1]], [removal([close - 1, close])]);
  // No line break may follow `return`.
  return { range, text: LINE_BREAK.test(lead) ? `{${lead}return ${value}}` : `{return ${lead}${value}}` };
}

/** The expression whose parentheses open a body: `a + b` in `(a + b).c()`. */
function leadingGroupOf(sourceCode: SourceCode, body: AST.Node): AST.Node | undefined {
  const [start] = rangeWithParentheses(sourceCode, body);
  if (sourceCode.text[start] !== "(") return undefined;
  return start < body.range[0] ? body : sourceCode.getChildren(nodesAtStartOf(sourceCode, body).at(-1)!)[0];
}

/** Whether all that a pair of parentheses does is keep a `{` from being read as a block, which `return` does too. */
function onlyGuardsObject(sourceCode: SourceCode, group: AST.Node, body: AST.Node): boolean {
  return (
    nodesAtStartOf(sourceCode, group).at(-1)!.type === "ObjectExpression" &&
    rangeWithParentheses(sourceCode, body)[0] === previousTokenEnd(sourceCode, group.range[0]) - 1 &&
    fits(bare(sourceCode, group), group === body ? "Sequence" : formExpectedAt(group))
  );
}
