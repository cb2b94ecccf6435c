import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../text/lines.js";
import { continuesExpression, omitsSemicolon } from "./semicolons.js";

/**
 * Whether a statement still ends where it does, once a fix has removed the tokens between it and the one at `next`.
 * A statement without its `;` relies on automatic semicolon insertion (ECMAScript, section 12.10). That happens only
 * before `}`, at the end of the file, and before a token on a new line that cannot continue the statement.
 */
export function staysApart(sourceCode: SourceCode, statement: Node, next: number): boolean {
  const { text } = sourceCode;
  const opening = text.slice(next, next + 2);
  if (opening === "" || opening.startsWith("}") || !omitsSemicolon(sourceCode, statement)) return true;
  return !continuesExpression(opening) && LINE_BREAK.test(text.slice(statement.range[1], next));
}
