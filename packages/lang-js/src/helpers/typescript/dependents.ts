/** A fix that changes a type is safe only if no other code depends on that type. Without types, few cases are sure. */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { enclosingFunction } from "../functions/functions.js";
import { outermostCarrier, roleOf } from "../syntax/roles.js";

/** Whether nothing uses or exports the name that a declarator, a function or a type alias declares. */
export function isUnusedDeclaration(sourceCode: SourceCode, node: Node): boolean {
  const statement = node.type === "VariableDeclarator" ? node.parent : node;
  if (!("id" in node) || node.id?.type !== "Identifier" || statement.parent?.type.startsWith("Export")) return false;
  const [variable] = sourceCode.getDeclaredVariables(node);
  return variable?.references.every(({ init }) => init) ?? false;
}

/** Whether the code compiles whatever type an expression has: its value is dropped, only tested, or never used. */
export function isTypeIrrelevant(sourceCode: SourceCode, expression: Node): boolean {
  const value = outermostCarrier(expression);
  const role = roleOf(value);
  if (role === "discarded" || role === "tested") return true;
  const holder = role === "returned" ? enclosingFunction(value) : value.parent;
  const isInferred =
    holder?.type === "FunctionDeclaration"
      ? !holder.returnType
      : holder?.type === "VariableDeclarator" && !holder.id.typeAnnotation;
  return isInferred && isUnusedDeclaration(sourceCode, holder!);
}
