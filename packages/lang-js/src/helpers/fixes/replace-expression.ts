import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { previousTokenEnd } from "../text/scan.js";
import { continuesExpression, needsPrecedingSemicolon } from "./semicolons.js";
import { expressionStatementStartedBy } from "../syntax/statements.js";
import { canBeAdjacent } from "../text/tokens.js";

/** Replaces an expression so that the new code does not merge with its neighbours, nor read as a declaration. */
export function replaceExpression(sourceCode: SourceCode, fixer: Fixer, node: Node, code: string): Fix {
  const [start, end] = node.range;
  if (/^(?:\{|(?:async\s+)?function\b|class\b)/.test(code) && opensStatementOrBody(sourceCode, node, code))
    code = `(${code})`;
  if (continuesExpression(code) && needsPrecedingSemicolon(sourceCode, node)) code = `;${code}`;
  const before = sourceCode.text.slice(Math.max(start - 16, 0), start);
  const next = sourceCode.text.charAt(end);
  // After a regular expression, a word would be read as its flags.
  if (code.endsWith("/") ? /\w/.test(next) : !canBeAdjacent(code, next)) code += " ";
  return fixer.replaceText(node, canBeAdjacent(before, code) ? code : ` ${code}`);
}

function opensStatementOrBody(sourceCode: SourceCode, node: Node, code: string): boolean {
  const end = previousTokenEnd(sourceCode, node.range[0]);
  const followsOpener = sourceCode.text.endsWith(code.startsWith("{") ? "=>" : "default", end);
  return followsOpener || expressionStatementStartedBy(node) !== undefined;
}
