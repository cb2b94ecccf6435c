import type { Node } from "../../../ast/index.js";
import { isTypeWrapper } from "../../../helpers/syntax/wrappers.js";

export interface Write {
  identifier: Node;
  /** The assignment, update or declarator, at whose end the variable has its new value. */
  node: Node;
  /** Its left side. */
  target: Node;
}

const PATTERN_PARTS = new Set(["ArrayPattern", "AssignmentPattern", "ObjectPattern", "Property", "RestElement"]);

export function writeOf(identifier: Node): Write | undefined {
  let target = identifier;
  while (PATTERN_PARTS.has(target.parent!.type) || isTypeWrapper(target.parent!)) target = target.parent!;
  const node = target.parent!;
  const isWrite =
    node.type === "VariableDeclarator"
      ? node.init
      : node.type === "AssignmentExpression" || node.type === "UpdateExpression";
  return isWrite ? { identifier, node, target } : undefined;
}
