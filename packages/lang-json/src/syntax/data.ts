import type { ValueNode } from "./ast.js";

/** The value that a node stands for. Objects have no prototype, so that `__proto__` is a key like any other. */
export function dataOf(node: ValueNode): unknown {
  if (node.type === "array") return node.children.map(dataOf);
  if (node.type !== "object") return node.value;
  const data: Record<string, unknown> = Object.create(null);
  for (const { children } of node.children) data[children[0].value] = dataOf(children[1]);
  return data;
}
