import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { functionKind } from "../functions/functions.js";
import { isGlobalMember } from "../scopes/globals.js";
import { staticPropertyName } from "./members.js";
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

/** Whether a function is a getter or a setter, by its syntax or as part of a property descriptor. */
export function isAccessor(sourceCode: SourceCode, node: FunctionNode, kind: "get" | "set"): boolean {
  if (functionKind(node) === kind) return true;
  const value = outermostWrapper(node);
  const property = value.parent;
  if (property?.type !== "Property" || property.value !== value) return false;
  return staticPropertyName(property) === kind && isPropertyDescriptor(sourceCode, property.parent);
}
