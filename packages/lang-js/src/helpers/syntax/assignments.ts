import type { Node } from "../../ast/index.js";
import { isWriting, roleOf } from "./roles.js";
import { outermostWrapper } from "./wrappers.js";

/** Whether an expression is written to: by an assignment, `++`, a destructuring pattern or the head of a for-in/of. */
export function isAssignmentTarget(expression: Node): boolean {
  return isWriting(roleOf(outermostWrapper(expression)));
}

/** Whether an expression is written to or deleted. */
export function isChanged(expression: Node): boolean {
  const role = roleOf(outermostWrapper(expression));
  return role === "deleted" || isWriting(role);
}
