import type { Fix, Fixer, Range } from "@polyglint/core";
import type {
  AssignmentExpression,
  ExpressionStatement,
  IfStatement,
  LogicalExpression,
  Node,
} from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, bare, textAs } from "../../../helpers/fixes/code.js";
import { insertion } from "../../../helpers/fixes/edits.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { replaceStatement } from "../../../helpers/fixes/replace-statement.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { isParenthesized, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { previousTokenEnd } from "../../../helpers/text/scan.js";
import { isAndOr } from "../truth-tests.js";

/** `??` may not stand beside `&&` or `||` without parentheses. */
export function replaceOperator(
  sourceCode: SourceCode,
  node: LogicalExpression | AssignmentExpression,
  at: Range,
): Fix[] {
  const mixed =
    node.type === "LogicalExpression" ? [node.left, node.right, ...(isAndOr(node.parent) ? [node] : [])] : [];
  const parentheses = mixed
    .filter((each) => isAndOr(each) && !isParenthesized(sourceCode, each))
    .flatMap(({ range }) => [insertion(range[0], "("), insertion(range[1], ")")]);
  return [{ range: at, text: "??" }, ...parentheses].sort((a, b) => a.range[0] - b.range[0]);
}

export function replaceConditional(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: Node,
  subject: Node,
  fallback: Node,
): Fix | null {
  if (hasCommentsOutside(sourceCode, node, subject, { range: rangeWithParentheses(sourceCode, fallback) })) return null;
  const text = `${sourceCode.getText(subject)} ?? ${textAs("BitwiseOr", asWritten(sourceCode, fallback))}`;
  return replaceExpression(sourceCode, fixer, node, { text, form: "Coalesce" });
}

/** The comments around the statement stay around it. */
export function replaceIf(
  sourceCode: SourceCode,
  node: IfStatement,
  statement: ExpressionStatement,
  { left, right }: AssignmentExpression,
): Fix | null {
  const { text: source, lineEnd } = sourceCode;
  const start = previousTokenEnd(sourceCode, statement.range[0]);
  const end = node.consequent === statement ? node.range[1] : node.range[1] - 1;
  const around: Range[] = [
    [start, statement.range[0]],
    [statement.range[1], end],
  ];
  const value = rangeWithParentheses(sourceCode, right);
  if (hasCommentsOutside(sourceCode, node, left, ...[...around, value].map((range) => ({ range })))) return null;

  const [before = "", after = ""] = around.map((range) => source.slice(...range));
  const target = textAs("Call", { ...bare(sourceCode, left), isSetApart: isParenthesized(sourceCode, left) });
  const text = `${before.trimStart()}${target} ??= ${source.slice(...value)};${after.trimEnd()}`;
  // A line comment at the end must not take in the code after the `}`.
  const needsLineEnd = after.includes("//") && /^.*\S/.test(source.slice(node.range[1]));
  return replaceStatement(sourceCode, node, statement, needsLineEnd ? text + lineEnd : text);
}
