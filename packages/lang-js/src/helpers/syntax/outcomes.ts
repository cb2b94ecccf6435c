import type { Node } from "../../ast/index.js";

/**
 * The expressions that can give an expression its value: `b` and `d` in `a ? b : (c, d)`. The operands
 * of `&&`, `||` and `??` are listed only on request, because the left one is also tested.
 */
export function outcomesOf(node: Node, { opensLogical } = { opensLogical: false }): Node[] {
  const within = (...parts: Node[]): Node[] => parts.flatMap((part) => outcomesOf(part, { opensLogical }));
  if (node.type === "ConditionalExpression") return within(node.consequent, node.alternate);
  if (node.type === "SequenceExpression") return within(...node.expressions.slice(-1));
  return opensLogical && node.type === "LogicalExpression" ? within(node.left, node.right) : [node];
}
