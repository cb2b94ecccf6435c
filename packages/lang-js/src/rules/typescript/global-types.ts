import type { Identifier, Node, NodeOfType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { matchesName, type NamePattern } from "../../helpers/syntax/names.js";
import { referenceOf } from "../../helpers/scopes/variables.js";

type TypeUse = NodeOfType<"TSTypeReference" | "TSClassImplements" | "TSInterfaceHeritage">;

/** Listeners that find where these built-in types are named, unless the file declares a type of that name. */
export function onGlobalTypes(
  sourceCode: SourceCode,
  names: NamePattern,
  found: (name: Identifier) => void,
): Record<TypeUse["type"], (node: TypeUse) => void> {
  function check(use: TypeUse): void {
    const node: Node = use.type === "TSTypeReference" ? use.typeName : use.expression;
    if (node.type !== "Identifier" || !matchesName(node.name, names)) return;
    if (!referenceOf(sourceCode, node)?.resolved?.defs.some(({ isTypeDefinition }) => isTypeDefinition)) found(node);
  }
  return { TSTypeReference: check, TSClassImplements: check, TSInterfaceHeritage: check };
}
