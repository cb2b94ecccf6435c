/** The declarations that have a first value and room for a type annotation: `name: Type = value`. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { roleOf } from "../syntax/roles.js";
import { bindingOf } from "./members.js";

export interface Initialization {
  kind: "variable" | "field" | "parameter";
  node: AST.Node;
  annotation: AST.TSTypeAnnotation | undefined;
  value: AST.Node;
}

/** Each initialization in a file, by its value. */
export function initializationsOf(sourceCode: SourceCode): ReadonlyMap<AST.Node, Initialization> {
  return sourceCode.memo(findInitializations);
}

function findInitializations(sourceCode: SourceCode): Map<AST.Node, Initialization> {
  const found = new Map<AST.Node, Initialization>();
  function add(
    kind: Initialization["kind"],
    node: AST.Node,
    { typeAnnotation }: { typeAnnotation?: AST.TSTypeAnnotation | null },
    value: AST.Node | null,
  ): void {
    if (value) found.set(value, { kind, node, annotation: typeAnnotation ?? undefined, value });
  }

  for (const node of sourceCode.getNodesOfType("VariableDeclarator")) add("variable", node, node.id, node.init);
  for (const node of sourceCode.getNodesOfType("PropertyDefinition")) add("field", node, node, node.value);
  for (const node of sourceCode.getNodesOfType("AccessorProperty")) add("field", node, node, node.value);
  for (const node of sourceCode.getNodesOfType("AssignmentPattern")) {
    if (roleOf(node) === "declared") add("parameter", node, bindingOf(node), node.right);
  }
  return found;
}
