/** Where a line break does not end a statement, so that its semicolon matters. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { continuesExpression } from "../../../helpers/fixes/semicolons.js";
import { ownerOf } from "../brackets.js";

const MODIFIERS = new Set(["get", "set", "static"]);

/** Whether the token at an offset could carry on the line before it. `<` opens JSX or a type assertion. */
export function continuesLine({ text }: SourceCode, offset: number): boolean {
  return text[offset] === "<" || continuesExpression(text.slice(offset, offset + 2));
}

/** Whether anything on the next line could carry on a statement whose last token before the `;` ends at `end`. */
export function canBeContinued(sourceCode: SourceCode, node: Node, end: number): boolean {
  switch (node.type) {
    case "BreakStatement":
    case "ContinueStatement":
    case "DebuggerStatement":
    case "DoWhileStatement":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
    case "ImportDeclaration":
      return false;
    case "ReturnStatement":
      return node.argument != null;
    default: {
      const last = sourceCode.text[end - 1] === "}" ? ownerOf(sourceCode, end - 1, node) : null;
      return last?.type !== "BlockStatement" || last.parent.type !== "ArrowFunctionExpression";
    }
  }
}

/** Whether a field without its `;` would fuse with the member that starts at `next`. */
export function fusesWithNextMember(sourceCode: SourceCode, field: Node, next: number): boolean {
  if (/^(?:\*|(?:in|instanceof)(?![\w$]))/.test(sourceCode.text.slice(next, next + 11))) return true;
  if (!("key" in field) || field.key.type !== "Identifier" || !MODIFIERS.has(field.key.name)) return false;
  const endsInKey = nextTokenStart(sourceCode, field.key.range[1]) === field.range[1] - 1;
  return endsInKey && !(field.key.name === "static" && "static" in field && field.static);
}
