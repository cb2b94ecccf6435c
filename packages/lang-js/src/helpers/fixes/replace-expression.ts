/** The one way in which a fix puts an expression in the place of another. */
import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { expressionStatementStartedBy } from "../syntax/statements.js";
import { withChain } from "../syntax/wrappers.js";
import { isParenthesized } from "../text/parentheses.js";
import { previousTokenEnd } from "../text/scan.js";
import { type Code, fits } from "./code.js";
import { replaceCode } from "./edits.js";
import { formExpectedAt } from "./grammar.js";
import { continuesExpression, needsPrecedingSemicolon, semicolonAfter } from "./semicolons.js";

/**
 * Replaces an expression, and adds the parentheses, the semicolons and the spaces that the new code needs there.
 * A plain string has to bind as tightly as the node does.
 */
export function replaceExpression(sourceCode: SourceCode, fixer: Fixer, node: Node, code: Code | string): Fix {
  const text = textInPlaceOf(sourceCode, node, typeof code === "string" ? { text: code, form: "Primary" } : code);
  const ended = text + semicolonAfter(sourceCode, node);
  return continuesExpression(text) && needsPrecedingSemicolon(sourceCode, node, text)
    ? fixer.replaceText(node, `;${ended}`)
    : replaceCode(sourceCode, node.range, ended);
}

/** The text of code for the place of a node, in parentheses if it needs them there. */
export function textInPlaceOf(sourceCode: SourceCode, node: Node, code: Code): string {
  return fitsInPlaceOf(sourceCode, node, code) ? code.text : `(${code.text})`;
}

/** Whether code can stand in the place of a node with no more parentheses than the node has. */
export function fitsInPlaceOf(sourceCode: SourceCode, node: Node, code: Code): boolean {
  const place = withChain(node);
  if (isParenthesized(sourceCode, place)) return true;
  const startsForIn = code.form !== "Primary" && /\bin\b/.test(code.text) && opensLoop(sourceCode, place);
  return fits(code, formExpectedAt(place)) && !startsForIn && !isMisreadAt(sourceCode, place, code.text);
}

const BLOCK = /^\{/;
const DECLARATION = /^(?:(?:async\s+)?function|class)(?![\w$])|^let\s*\[/;

/** Whether a text in the place of a node would be taken for a block or a declaration. */
export function isMisreadAt(sourceCode: SourceCode, node: Node, text: string): boolean {
  const opens = (keyword: string): boolean =>
    expressionStatementStartedBy(node) !== undefined ||
    sourceCode.text.endsWith(keyword, previousTokenEnd(sourceCode, node.range[0]));
  return (BLOCK.test(text) && opens("=>")) || (DECLARATION.test(text) && opens("default"));
}

/** Whether a node lies in the first part of a `for (;;)`. */
function opensLoop(sourceCode: SourceCode, node: Node): boolean {
  const path = [...sourceCode.getAncestors(node), node];
  const nearest = path.findLastIndex((step) => step !== node && step.type.endsWith("Statement"));
  const statement = path[nearest];
  return statement?.type === "ForStatement" && statement.init === path[nearest + 1];
}
