/** The three ways to write `a ||= b` without that operator. */
import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { editedText, insertion, removal } from "../../../helpers/fixes/edits.js";
import { formOf } from "../../../helpers/fixes/grammar.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { replaceStatement } from "../../../helpers/fixes/replace-statement.js";
import { repeatedPath } from "../../../helpers/syntax/access-paths.js";
import { logicalOperandsOf } from "../../../helpers/syntax/conditions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { operatorRange } from "../../../helpers/syntax/operators.js";
import { statementsOf } from "../../../helpers/syntax/statements.js";
import { isBetweenParentheses, rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { operatorFor, reads } from "./conditions.js";

export interface LongForm {
  target: AST.Node;
  operator: string;
  /** Whether it reads the target once and writes it only when needed, as the short form does. */
  accessesAlike: boolean;
  shorten: (fixer: Fixer) => Fix | Fix[] | null;
}

/** `a = a || b` */
export function asFallback(sourceCode: SourceCode, node: AST.Node): LongForm | undefined {
  if (!isPlainAssignment(node) || node.right.type !== "LogicalExpression") return undefined;
  const { left: target, right: chain } = node;
  const [repeat] = logicalOperandsOf(chain, chain.operator);
  const link = repeat!.parent as AST.LogicalExpression;
  // In `a = (a || b) || c`, the author has grouped the target with another value.
  if (link.range[0] !== chain.range[0] || !repeatedPath(target, repeat!)) return undefined;
  return {
    target,
    operator: chain.operator,
    accessesAlike: false,
    shorten: () => [
      addOperator(sourceCode, node, chain.operator),
      removal([link.range[0], rangeWithParentheses(sourceCode, link.right)[0]]),
    ],
  };
}

/** `a || (a = b)` */
export function asShortCircuit(sourceCode: SourceCode, node: AST.LogicalExpression): LongForm | undefined {
  const { left, operator, right: assignment, parent } = node;
  if (!isPlainAssignment(assignment) || !reads(left, assignment.left)) return undefined;
  return {
    target: assignment.left,
    operator,
    accessesAlike: true,
    shorten(fixer) {
      const text = editedText(sourceCode, assignment.range, [addOperator(sourceCode, assignment, operator)]);
      // By custom, an assignment that is used as a value keeps its parentheses.
      const standsAlone =
        parent.type === "ExpressionStatement" ||
        ["Sequence", "Assignment"].includes(formOf(parent)) ||
        isBetweenParentheses(sourceCode, node);
      return replaceExpression(sourceCode, fixer, node, { text, form: "Assignment", isSetApart: !standsAlone });
    },
  };
}

/** `if (!a) a = b` */
export function asIfStatement(sourceCode: SourceCode, node: AST.IfStatement): LongForm | undefined {
  const [statement, ...others] = statementsOf(node.consequent) ?? [node.consequent];
  if (node.alternate || others.length > 0 || statement?.type !== "ExpressionStatement") return undefined;
  const assignment = statement.expression;
  if (!isPlainAssignment(assignment)) return undefined;
  const operator = operatorFor(sourceCode, node.test, assignment.left);
  if (!operator) return undefined;
  return {
    target: assignment.left,
    operator,
    accessesAlike: !sourceCode.getText(node.test).includes("||"),
    shorten() {
      const text = editedText(sourceCode, statement.range, [addOperator(sourceCode, assignment, operator)]);
      // A `;` takes over from a `}` that kept the statement from the code after it.
      const losesBrace =
        statement !== node.consequent && nextTokenStart(sourceCode, node.range[1]) < sourceCode.text.length;
      return replaceStatement(sourceCode, node, statement, losesBrace ? text.replace(/;?$/, ";") : text);
    },
  };
}

function isPlainAssignment(node: AST.Node): node is AST.AssignmentExpression & { operator: "=" } {
  return node.type === "AssignmentExpression" && node.operator === "=" && !isIdentifierNamed(node.left, "undefined");
}

function addOperator(sourceCode: SourceCode, assignment: AST.AssignmentExpression, operator: string): Fix {
  return insertion(operatorRange(sourceCode, assignment)[0], operator);
}
