import type * as AST from "../../ast/index.js";
import { isLogicalAssignmentOperator } from "../syntax/operators.js";
import { unwrap } from "../syntax/wrappers.js";

/** Whether an expression's form leaves open that its value is an `Error`. */
export function couldBeError(expression: AST.Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "Identifier":
    case "CallExpression":
    case "NewExpression":
    case "MemberExpression":
    case "TaggedTemplateExpression":
    case "YieldExpression":
    case "AwaitExpression":
      return true;
    case "AssignmentExpression":
      if (node.operator === "=" || node.operator === "&&=") return couldBeError(node.right);
      return isLogicalAssignmentOperator(node.operator) && (couldBeError(node.right) || couldBeError(node.left));
    case "SequenceExpression":
      return couldBeError(node.expressions.at(-1)!);
    case "LogicalExpression":
      // `&&` gives its left side only if that is falsy, and no error is.
      return couldBeError(node.right) || (node.operator !== "&&" && couldBeError(node.left));
    case "ConditionalExpression":
      return couldBeError(node.consequent) || couldBeError(node.alternate);
    default:
      return false;
  }
}
