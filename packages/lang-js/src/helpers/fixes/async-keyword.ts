import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { methodOf } from "../functions/functions.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../text/scan.js";
import { replaceCode } from "./edits.js";
import { endsInOpenExpression, needsPrecedingSemicolon } from "./semicolons.js";

/** Makes a function or a method async. It must not be a generator. */
export function addAsync(sourceCode: SourceCode, node: AST.FunctionNode): Fix {
  const method = methodOf(node);
  const start = method?.computed
    ? previousTokenEnd(sourceCode, rangeWithParentheses(sourceCode, method.key)[0]) - 1
    : (method?.key ?? node).range[0];
  return replaceCode(sourceCode, [start, start], "async ");
}

/** Removes the `async` of a function or a method, and the white space after it. */
export function removeAsync(sourceCode: SourceCode, fixer: Fixer, node: AST.FunctionNode): Fix {
  const { text } = sourceCode;
  const owner = methodOf(node) ?? node;
  const decorator = owner.type === "MethodDefinition" ? owner.decorators?.at(-1) : undefined;
  const start = indexOfCode(sourceCode, "async", decorator?.range[1] ?? owner.range[0]);
  let end = start + "async".length;
  const next = nextTokenStart(sourceCode, end);
  while (/\s/.test(text.charAt(end))) end++;
  const needsSemicolon =
    owner.type === "MethodDefinition"
      ? start === owner.range[0] &&
        /^(?:\[|in(?:stanceof)?(?![\w$]))/.test(text.slice(next, owner.key.range[1])) &&
        followsOpenField(sourceCode, owner)
      : text[next] === "(" && needsPrecedingSemicolon(sourceCode, node);
  return fixer.replaceTextRange([start, end], needsSemicolon ? ";" : "");
}

/** Whether the member before is a field whose value the next line could carry on. */
function followsOpenField(sourceCode: SourceCode, method: AST.MethodDefinition): boolean {
  const members = method.parent.body;
  const previous = members[members.indexOf(method) - 1];
  if (previous?.type !== "PropertyDefinition" && previous?.type !== "AccessorProperty") return false;
  return endsInOpenExpression(sourceCode, previous);
}
