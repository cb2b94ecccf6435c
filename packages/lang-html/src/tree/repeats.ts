import type { Range } from "@polyglint/core";
import type { Holes } from "../syntax/holes.js";

/** Groups the nodes that share a key and are sure to be printed together. A node without a key is in no group. */
export function repeatsAmong<Node extends { range: Range }>(
  nodes: Iterable<Node>,
  holes: Holes,
  keyOf: (node: Node) => string | undefined,
): [Node, Node, ...Node[]][] {
  const groups = new Map<string, Node[]>();
  for (const node of nodes) {
    const ownKey = keyOf(node);
    if (ownKey === undefined) continue;
    const key = holes.all.length === 0 ? ownKey : `${holes.branchAt(node.range[0])} ${ownKey}`;
    const group = groups.get(key);
    if (group) group.push(node);
    else groups.set(key, [node]);
  }
  return [...groups.values()].filter((group): group is [Node, Node, ...Node[]] => group.length > 1);
}
