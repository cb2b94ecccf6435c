import type { Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { isGlobalMember } from "./globals.js";
import { outermostWrapper } from "./wrappers.js";

/** Whether an object literal describes a property to `defineProperty`, `defineProperties` or `Object.create`. */
export function isPropertyDescriptor(sourceCode: SourceCode, object: Node): boolean {
  const isArgument = (expression: Node, index: number, owner: RegExp, method: RegExp): boolean => {
    const node = outermostWrapper(expression);
    const call = node.parent;
    if (call?.type !== "CallExpression" || call.arguments[index] !== node) return false;
    return isGlobalMember(sourceCode, call.callee, owner, method);
  };
  const node = outermostWrapper(object);
  const { parent } = node;
  return parent?.type === "Property" && parent.value === node
    ? isArgument(parent.parent, 1, /^Object$/, /^(?:create|defineProperties)$/)
    : isArgument(node, 2, /^(?:Object|Reflect)$/, /^defineProperty$/);
}
