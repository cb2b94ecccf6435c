/** For fixes that move a statement, or remove what is around it. No two statements may merge. */
import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { nodesAtEndOf } from "../syntax/edges.js";
import { stringValueOf } from "../syntax/literals.js";
import { isTopLevelStatement, siblingStatement } from "../syntax/statements.js";
import { LINE_BREAK } from "../text/lines.js";
import { nextTokenStart } from "../text/scan.js";
import { replaceCode } from "./edits.js";
import { continuesExpression, omitsSemicolon } from "./semicolons.js";

/**
 * Replaces `outer` by `inner`, or by a text that ends as `inner` does.
 * Null if the statement would merge with the one before it or the one after it, or would look like a directive.
 */
export function replaceStatement(
  sourceCode: SourceCode,
  outer: AST.Node,
  inner: AST.Node,
  text = sourceCode.getText(inner),
): Fix | null {
  if (isTopLevelStatement(outer) && isLoneString(inner)) return null;

  const previous = siblingStatement(outer, -1);
  const before = sourceCode.text.slice(previous?.range[1] ?? outer.range[0], outer.range[0]);
  if (previous && !endsBefore(sourceCode, previous, before, text)) return null;

  const next = nextTokenStart(sourceCode, outer.range[1]);
  const after = text.slice(text.trimEnd().length) + sourceCode.text.slice(outer.range[1], next);
  const keepsItsEnd = inner.range[1] === outer.range[1];
  const isEnded =
    keepsItsEnd || text.endsWith(";") || endsBefore(sourceCode, inner, after, sourceCode.text.slice(next, next + 2));
  return isEnded ? replaceCode(sourceCode, outer.range, text) : null;
}

function isLoneString(statement: AST.Node): boolean {
  return statement.type === "ExpressionStatement" && stringValueOf(statement.expression) !== undefined;
}

/** Whether a statement still ends where it does, once a fix has removed the tokens between it and the one at `next`. */
export function staysApart(sourceCode: SourceCode, statement: AST.Node, next: number): boolean {
  const { text } = sourceCode;
  return endsBefore(sourceCode, statement, text.slice(statement.range[1], next), text.slice(next, next + 2));
}

/**
 * A statement without its `;` relies on automatic semicolon insertion (ECMA-262, 12.10). That is certain only before
 * `}`, at the end of the file, and before a token on a new line that continues no expression.
 */
function endsBefore(sourceCode: SourceCode, statement: AST.Node, gap: string, code: string): boolean {
  if (code === "" || code.startsWith("}") || !omitsSemicolon(sourceCode, statement)) return true;
  return LINE_BREAK.test(gap) && !continuesExpression(code);
}

/** Whether an `else` follows a block, and would belong to an `if` in the block were the braces gone. */
export function fencesOffElse(sourceCode: SourceCode, block: AST.BlockStatement): boolean {
  const next = nextTokenStart(sourceCode, block.range[1]);
  return (
    /^else(?![\w$])/.test(sourceCode.text.slice(next, next + "else ".length)) &&
    nodesAtEndOf(sourceCode, block.body[0]!).some((node) => node.type === "IfStatement" && !node.alternate)
  );
}
