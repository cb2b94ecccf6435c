import type * as AST from "../../ast/index.js";
import { outermostPattern } from "../syntax/patterns.js";
import { isForInOrOf } from "../syntax/statements.js";

/** The expressions that are evaluated before a declared name gets its value: defaults around it, then the initializer. */
export function initializersOf(name: AST.Node): AST.Node[] {
  const initializers: AST.Node[] = [];
  const pattern = outermostPattern(name);
  for (let node = name; node !== pattern; node = node.parent!) {
    if (node.parent?.type === "AssignmentPattern") initializers.push(node.parent.right);
  }
  const declarator = pattern.parent;
  if (declarator?.type !== "VariableDeclarator") return initializers;
  if (declarator.init) initializers.push(declarator.init);
  const loop = declarator.parent.parent;
  if (isForInOrOf(loop)) initializers.push(loop.right);
  return initializers;
}
