import type * as AST from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { stringValueOf } from "../../../helpers/syntax/literals.js";
import { isTypeImport } from "../../../helpers/typescript/type-imports.js";
import type { Definition, Scope, Variable } from "../../../scope/types.js";

/** Whether a variable exists at run time. */
export function isValue({ defs: [definition], isValueVariable = true }: Variable): boolean {
  return isValueVariable && !(definition && isTypeImport(definition));
}

/** A name that a function type, an overload or any other signature without a body declares. */
export function isInSignature({ type, node }: Definition): boolean {
  return (type === "Parameter" || type === "FunctionName") && !isFunction(node);
}

/** Whether a scope is in `declare global`, where a name adds to the global of that name. */
export function isInGlobalBlock(scope: Scope): boolean {
  for (let current: Scope | null = scope; current; current = current.upper) {
    if (current.block.type === "TSModuleDeclaration" && current.block.kind === "global") return true;
  }
  return false;
}

/** A static method cannot see the type parameters of its class, so its own hide nothing. */
export function isStaticTypeParameter({ parent }: AST.Identifier, outerId: AST.Identifier | undefined): boolean {
  if (parent.type !== "TSTypeParameter" || outerId?.parent.type !== "TSTypeParameter") return false;
  const member = parent.parent.parent?.parent;
  return (member?.type === "MethodDefinition" || member?.type === "PropertyDefinition") && member.static;
}

/** A type in `declare module "m"` merges with the one that is imported from `"m"`. */
export function isAugmentation(inner: Variable, { defs: [imported] }: Variable): boolean {
  const { block } = inner.scope;
  if (block.type !== "TSModuleDeclaration" || imported?.parent?.type !== "ImportDeclaration") return false;
  return (
    isTypeImport(imported) && stringValueOf(block.id) === imported.parent.source.value && inner.defs[0]?.type === "Type"
  );
}
