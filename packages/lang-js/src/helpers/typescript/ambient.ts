import type { Node } from "../../ast/index.js";
import type { Definition } from "../../scope/types.js";

/** Whether a declaration or a class field is itself marked `declare`. */
export function hasDeclare(node: Node): boolean {
  return "declare" in node && node.declare === true;
}

/** Whether the declaration of a name is marked `declare`, and so describes something that exists elsewhere. */
export function isAmbientDefinition(definition: Definition): boolean {
  return hasDeclare(definition.type === "Variable" ? definition.parent : definition.node);
}

/** Whether a node is, or lies at any depth in, a `declare namespace`, `declare module` or `declare global`. */
export function isInAmbientModule(start: Node): boolean {
  for (let node: Node | null = start; node; node = node.parent) {
    if (node.type === "TSModuleDeclaration" && node.declare) return true;
  }
  return false;
}
