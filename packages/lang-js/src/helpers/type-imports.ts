import type { Node } from "../ast/index.js";

/** Whether an import, an export or one of their specifiers is itself marked `type`. */
export function isTypeOnly(node: Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}
