import type { Node } from "../../ast/index.js";

/** Whether `true` or `false` is written out to decide a condition, as in `false && isReady`. */
export function isSwitch(node: Node): boolean {
  return decides(node, true) || decides(node, false);
}

function decides(node: Node, outcome: boolean): boolean {
  if (node.type !== "LogicalExpression") return node.type === "Literal" && node.value === outcome;
  return node.operator === (outcome ? "||" : "&&") && (decides(node.left, outcome) || decides(node.right, outcome));
}
