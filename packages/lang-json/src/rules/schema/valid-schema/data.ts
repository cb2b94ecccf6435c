import { keyOf, type ObjectNode, type ValueNode } from "../../../syntax/ast.js";

/** The value that a node stands for. Objects have no prototype, so that `__proto__` is a key like any other. */
export function dataOf(node: ValueNode): unknown {
  if (node.type === "array") return node.children.map(dataOf);
  if (node.type !== "object") return node.value;
  const data: Record<string, unknown> = Object.create(null);
  for (const { children } of node.children) data[children[0].value] = dataOf(children[1]);
  return data;
}

/** Finds the nodes of a tree by JSON Pointers in their URI form: `#/servers/0/port`. */
export function nodeFinder(root: ValueNode): (pointer: string) => ValueNode {
  const members = new Map<ObjectNode, Map<string, ValueNode>>();

  function childOf(node: ValueNode, segment: string): ValueNode {
    if (node.type === "array") return node.children[Number(segment)] ?? node;
    if (node.type !== "object") return node;
    if (!members.has(node)) {
      members.set(node, new Map(node.children.map((property) => [keyOf(property).value, property.children[1]])));
    }
    return members.get(node)!.get(decodeURIComponent(segment).replaceAll("~1", "/").replaceAll("~0", "~")) ?? node;
  }

  return (pointer) => pointer.split("/").slice(1).reduce(childOf, root);
}
