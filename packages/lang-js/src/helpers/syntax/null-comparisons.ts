import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { editedText, insertion } from "../fixes/edits.js";
import { infix } from "../fixes/grammar.js";
import { textInPlaceOf } from "../fixes/replace-expression.js";
import { isDeclared } from "../scopes/variables.js";
import { accessPathOf } from "./access-paths.js";
import { isNullLiteral } from "./literals.js";
import { operatorRange } from "./operators.js";

/** What a loose comparison compares with `null`, if it is such a comparison. */
export function comparedWithNull({ left, right }: AST.BinaryExpression): AST.Node | undefined {
  if (isNullLiteral(right)) return left;
  return isNullLiteral(left) ? right : undefined;
}

/** `a === null || a === undefined` for `a == null`. Undefined unless the operand can be evaluated twice. */
export function strictNullishCheck(sourceCode: SourceCode, node: AST.BinaryExpression): string | undefined {
  const operand = comparedWithNull(node);
  const canRepeat = operand && operand.type !== "Literal" && accessPathOf(operand)?.hasCast === false;
  if (!canRepeat || isDeclared(sourceCode, "undefined", node)) return undefined;

  const sides = [node.left, node.right].map((side) => (side === operand ? sourceCode.getText(side) : "undefined"));
  const joiner = node.operator === "==" ? "||" : "&&";
  const text = [
    editedText(sourceCode, node.range, [insertion(operatorRange(sourceCode, node)[1], "=")]),
    sides.join(` ${node.operator}= `),
  ].join(` ${joiner} `);

  // The two comparisons join a chain of the same operator, and are set apart in any other.
  const chain = node.parent.type === "LogicalExpression" ? node.parent.operator : undefined;
  if (chain === joiner) return text;
  return textInPlaceOf(sourceCode, node, { text, form: infix(joiner).form, isSetApart: chain !== undefined });
}
