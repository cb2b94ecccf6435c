/** Edits that put `await` or `void` before an expression, or take it away. */
import type { FixFunction } from "@polyglint/core";
import type { AwaitExpression, Node, UnaryExpression } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../text/lines.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { asWritten, bare, textAs } from "./code.js";
import { replaceExpression, textInPlaceOf } from "./replace-expression.js";

export function addingKeyword(sourceCode: SourceCode, keyword: "await" | "void", node: Node): FixFunction {
  return (fixer) => {
    const text = `${keyword} ${textAs("Unary", bare(sourceCode, node))}`;
    return replaceExpression(sourceCode, fixer, node, { text, form: "Unary" });
  };
}

export function removingKeyword(sourceCode: SourceCode, node: AwaitExpression | UnaryExpression): FixFunction {
  return (fixer) => {
    const keyword = node.type === "AwaitExpression" ? "await" : node.operator;
    const [operandStart] = rangeWithParentheses(sourceCode, node.argument);
    const comments = sourceCode.text.slice(node.range[0] + keyword.length, operandStart).trimStart();
    const text = comments + textInPlaceOf(sourceCode, node, asWritten(sourceCode, node.argument));
    // After `return`, a line end in a comment would end the statement.
    return replaceExpression(sourceCode, fixer, node, LINE_BREAK.test(comments) ? `(${text})` : text);
  };
}
