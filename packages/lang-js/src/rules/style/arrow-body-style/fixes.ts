import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { isParenthesized, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { Precedence, precedenceOf } from "../../../helpers/fixes/precedence.js";
import { contains } from "../../../helpers/text/ranges.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";

/** Turns `{ return value; }` into `value`. */
export function removeBraces(
  sourceCode: SourceCode,
  fixer: Fixer,
  block: AST.BlockStatement,
  statement: AST.ReturnStatement,
): Fix[] {
  const { text } = sourceCode;
  const value = statement.argument;
  if (!value || /[([/`+-]/.test(text.charAt(nextTokenStart(sourceCode, block.range[1])))) return [];
  const [open, close] = block.range;
  const keyword: Range = [statement.range[0], statement.range[0] + "return".length];
  const start = nextTokenStart(sourceCode, keyword[1]);
  const end = statement.range[1];

  const removed: Range[] = hasCommentsOutside(sourceCode, block, { range: [start, end] })
    ? [[open, open + 1], keyword, [close - 1, close]]
    : [
        [open, start],
        [end, close],
      ];
  if (text[end - 1] === ";") removed.push([end - 1, end]);
  const fixes = removed.map((range) => fixer.removeRange(range));

  const needsParentheses =
    text[start] === "{" ||
    value.type === "SequenceExpression" ||
    (isInLoopHead(block) && hasInOperator(sourceCode, value));
  if (needsParentheses && !isParenthesized(sourceCode, value)) {
    fixes.push(fixer.insertTextBeforeRange([start, end], "("), fixer.insertTextAfterRange([start, end], ")"));
  }
  return fixes;
}

/** In the first part of a `for (;;)`, a bare `in` would start a `for…in`. */
function isInLoopHead(start: AST.Node): boolean {
  for (let node = start; node.parent; node = node.parent) {
    if (node.parent.type === "ForStatement" && node.parent.init === node) return true;
  }
  return false;
}

function hasInOperator(sourceCode: SourceCode, value: AST.Node): boolean {
  return sourceCode.getNodesOfType("BinaryExpression").some((node) => node.operator === "in" && contains(value, node));
}

/** Turns `value` into `{return value}`, less the parentheses that only kept an object from reading as a block. */
export function addBraces(sourceCode: SourceCode, fixer: Fixer, arrow: AST.ArrowFunctionExpression): Fix[] {
  const [start] = rangeWithParentheses(sourceCode, arrow.body);
  const closing = fixer.insertTextAfter(arrow, "}");
  const brace = nextTokenStart(sourceCode, start + 1);
  let wrapped =
    sourceCode.text[start] === "(" && sourceCode.text[brace] === "{" ? sourceCode.getNodeByRangeIndex(brace) : null;
  if (wrapped?.type !== "ObjectExpression") return [fixer.insertTextBeforeRange([start, start], "{return "), closing];

  while (wrapped.parent?.range[0] === brace) wrapped = wrapped.parent;
  const end = nextTokenStart(sourceCode, wrapped.range[1]);
  const opening = LINE_BREAK.test(sourceCode.text.slice(start, brace))
    ? [fixer.replaceTextRange([start, start + 1], "{"), fixer.insertTextBefore(wrapped, "return ")]
    : [fixer.replaceTextRange([start, start + 1], "{return ")];
  const needsParentheses = wrapped !== arrow.body && precedenceOf(wrapped) < Precedence.call;
  if (needsParentheses) return [fixer.insertTextBeforeRange([start, start], "{return "), closing];
  return [...opening, fixer.removeRange([end, end + 1]), closing];
}
