import type { Node } from "../../ast/index.js";
import type { Definition } from "../../scope/types.js";

/** Whether an import, an export or one of their specifiers is itself marked `type`. */
export function isTypeOnly(node: Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}

/** Whether a name comes from `import type { A }` or `import { type A }`. */
export function isTypeImport(definition: Definition): boolean {
  return definition.type === "ImportBinding" && (isTypeOnly(definition.node) || isTypeOnly(definition.parent));
}
