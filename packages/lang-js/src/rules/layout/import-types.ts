import type { Node } from "../../ast/index.js";

/** Whether a node is a property in the options of a type such as `import("a", { with: { type: "json" } })`. */
export function isImportTypeOption(node: Node): boolean {
  if (node.type !== "Property") return false;
  const holder = node.parent.parent;
  return (holder.type === "Property" ? holder.parent.parent : holder).type === "TSImportType";
}
