/** The one way in which a fix puts a statement in the place of one around it. */
import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { nodesAtEndOf } from "../syntax/edges.js";
import { siblingStatement } from "../syntax/statements.js";
import { LINE_BREAK } from "../text/lines.js";
import { nextTokenStart } from "../text/scan.js";
import { replaceCode } from "./edits.js";
import { continuesExpression, endsInOpenExpression, omitsSemicolon } from "./semicolons.js";

/**
 * Replaces `outer` by `inner`, or by a text that ends as `inner` does.
 * Null if the statement would merge with the one before it or the one after it.
 */
export function replaceStatement(
  sourceCode: SourceCode,
  outer: AST.Node,
  inner: AST.Node,
  text = sourceCode.getText(inner),
): Fix | null {
  const previous = siblingStatement(outer, -1);
  if (previous && continuesExpression(text) && endsInOpenExpression(sourceCode, previous)) return null;

  const next = nextTokenStart(sourceCode, outer.range[1]);
  const gap = text.slice(text.trimEnd().length) + sourceCode.text.slice(outer.range[1], next);
  const isEnded = text.endsWith(";") || endsBefore(sourceCode, inner, gap, sourceCode.text.slice(next, next + 2));
  return isEnded ? replaceCode(sourceCode, outer.range, text) : null;
}

/** Whether a statement ends before some code, by itself or by automatic semicolon insertion (ECMA-262, 12.10). */
function endsBefore(sourceCode: SourceCode, statement: AST.Node, gap: string, code: string): boolean {
  if (!omitsSemicolon(sourceCode, statement) || code === "" || code.startsWith("}")) return true;
  return LINE_BREAK.test(gap) && !(continuesExpression(code) && endsInOpenExpression(sourceCode, statement));
}

/** Whether an `else` follows a block, and would belong to an `if` in the block were the braces gone. */
export function fencesOffElse(sourceCode: SourceCode, block: AST.BlockStatement): boolean {
  const next = nextTokenStart(sourceCode, block.range[1]);
  return (
    /^else(?![\w$])/.test(sourceCode.text.slice(next, next + "else ".length)) &&
    nodesAtEndOf(sourceCode, block.body[0]!).some((node) => node.type === "IfStatement" && !node.alternate)
  );
}
