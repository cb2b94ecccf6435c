import type { ClassDeclaration, Node, TSInterfaceDeclaration } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

/** The other declarations of the same name in the same scope. */
export function mergedWith(sourceCode: SourceCode, node: ClassDeclaration | TSInterfaceDeclaration): Node[] {
  // A class declares its name twice, and the first is the one outside it.
  const variable = sourceCode.getDeclaredVariables(node).find(({ name }) => name === node.id?.name);
  return variable?.defs.map((definition) => definition.node).filter((other) => other !== node) ?? [];
}
