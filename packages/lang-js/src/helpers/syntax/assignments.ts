import type { Node } from "../../ast/index.js";
import { outermostWrapper } from "./wrappers.js";

/** Whether an expression is written to: by an assignment, `++`, a destructuring pattern or the head of a for-in/of. */
export function isAssignmentTarget(expression: Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    default:
      return false;
  }
}
