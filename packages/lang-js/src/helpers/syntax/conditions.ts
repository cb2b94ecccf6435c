import type { LogicalOperator, Node } from "../../ast/index.js";
import { roleOf } from "./roles.js";

/** Whether an expression is the whole condition of an `if`, a loop or a `? :`. */
export function isCondition(node: Node): boolean {
  return roleOf(node) === "tested";
}

/** The operands that one logical operator joins, from left to right. Any other node is its own sole operand. */
export function logicalOperandsOf(node: Node, operator: LogicalOperator): Node[] {
  const operands: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === "LogicalExpression" && next.operator === operator) pending.push(next.right, next.left);
    else operands.push(next);
  }
  return operands;
}
