import type { BreakStatement, ContinueStatement, Node } from "../../ast/index.js";
import { isBreakable, isLoop } from "../syntax/statements.js";

/** The labeled statement that a jump names or, if it names none, the loop or `switch` that it applies to. */
export function jumpTargetOf({ type, label, parent }: BreakStatement | ContinueStatement): Node {
  const isTarget = (node: Node): boolean => {
    if (label) return node.type === "LabeledStatement" && node.label.name === label.name;
    return type === "BreakStatement" ? isBreakable(node) : isLoop(node);
  };
  let node: Node = parent;
  while (node.parent && !isTarget(node)) node = node.parent;
  return node;
}
