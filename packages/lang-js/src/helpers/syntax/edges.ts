/** The nodes that share a first or a last token. The code beside a node meets all of them. */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

/** A node and those in it that start where it starts, from the outside in: `a.b()`, `a.b` and `a`. */
export function nodesAtStartOf(sourceCode: SourceCode, node: Node): Node[] {
  return nodesAtEdge(sourceCode, node, 0);
}

/** A node and those in it that end where it ends, from the outside in: `a = !b`, `!b` and `b`. */
export function nodesAtEndOf(sourceCode: SourceCode, node: Node): Node[] {
  return nodesAtEdge(sourceCode, node, 1);
}

function nodesAtEdge(sourceCode: SourceCode, outermost: Node, side: 0 | 1): Node[] {
  const nodes = [outermost];
  for (const node of nodes) {
    const inner = sourceCode.getChildren(node).findLast(({ range }) => range[side] === outermost.range[side]);
    if (inner) nodes.push(inner);
  }
  return nodes;
}
