import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { operatorRange } from "../../helpers/syntax/operators.js";
import { hasComments } from "../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { asWritten, textAs } from "./code.js";
import { editedText, joinCode } from "./edits.js";
import { type Form, infix } from "./grammar.js";
import { semicolonAfter } from "./semicolons.js";

/** Turns `a += b` into `a = a + b`, and `a ||= b` into `a = a || b`. Null if a comment would be written twice. */
export function expandAssignment(sourceCode: SourceCode, node: AST.AssignmentExpression): Fix | null {
  const sign = operatorRange(sourceCode, node);
  const target: Range = [node.range[0], sign[0]];
  if (hasComments(sourceCode, { range: target })) return null;
  const operator = node.operator.slice(0, -1);
  const { left, right } = infix(operator);
  const edit = (operand: AST.Node, form: Form): Fix => ({
    range: rangeWithParentheses(sourceCode, operand),
    text: textAs(form, asWritten(sourceCode, operand)),
  });
  const text = editedText(sourceCode, node.range, [
    { range: sign, text: joinCode("= ", editedText(sourceCode, target, [edit(node.left, left)]), operator) },
    edit(node.right, right),
  ]);
  return { range: node.range, text: text + semicolonAfter(sourceCode, node) };
}
