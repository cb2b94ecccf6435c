import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../text/lines.js";
import { continuesExpression } from "./semicolons.js";

/**
 * Whether a statement still ends where it does, once a fix has removed the tokens between it and the one at `next`.
 * A statement without its `;` relies on automatic semicolon insertion (ECMAScript, section 12.10). That happens only
 * before `}`, at the end of the file, and before a token on a new line that cannot continue the statement.
 */
export function staysApart(sourceCode: SourceCode, statement: Node, next: number): boolean {
  const { text } = sourceCode;
  const opening = text.slice(next, next + 2);
  if (opening === "" || opening.startsWith("}") || hasTerminator(sourceCode, statement)) return true;
  // At the start of a statement, `<` opens JSX or a type assertion. After an operand it compares.
  const continues = continuesExpression(opening) || opening.startsWith("<");
  return !continues && LINE_BREAK.test(text.slice(statement.range[1], next));
}

/** Whether a statement ends in `;`, or in a `}` that is no part of an expression. */
function hasTerminator(sourceCode: SourceCode, statement: Node): boolean {
  const last = statement.range[1] - 1;
  if (sourceCode.text[last] !== "}") return sourceCode.text[last] === ";";
  const braced = sourceCode.getNodeByRangeIndex(last)!;
  const isBody = braced.type === "BlockStatement" || braced.type === "ClassBody";
  return isBody ? !braced.parent.type.endsWith("Expression") : braced.type === "SwitchStatement";
}
