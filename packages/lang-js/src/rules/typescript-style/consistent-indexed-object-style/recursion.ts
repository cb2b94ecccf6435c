import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { variableOf } from "../../../helpers/scopes/variables.js";

/** The compiler looks into these only when it needs to, so a type may refer to itself in them. */
const DEFERRED =
  /^TS(?:ArrayType|TupleType|FunctionType|ConstructorType|(?:Property|Method)Signature|\w+SignatureDeclaration)$/;

/** Whether the value type of an indexed type leads back to its declaration. As a `Record`, that would be circular. */
export function isRecursive(sourceCode: SourceCode, indexed: AST.Node, value: AST.Node): boolean {
  const declaration = declarationOf(indexed);
  if (!declaration) return false;
  const reached = new Set([value]);
  for (const node of reached) {
    if (node === declaration) return true;
    if (DEFERRED.test(node.type)) continue;
    for (const child of sourceCode.getChildren(node)) reached.add(child);
    if (node.type !== "TSTypeReference" || node.typeName.type !== "Identifier") continue;
    for (const definition of variableOf(sourceCode, node.typeName)?.defs ?? []) {
      if (/^TS(?:TypeAlias|Interface)Declaration$/.test(definition.node.type)) reached.add(definition.node);
    }
  }
  return false;
}

/** The interface that a node is, or the alias whose type it is a direct part of. */
function declarationOf(start: AST.Node): AST.Node | undefined {
  for (let node: AST.Node | null = start; node && node.type !== "TSTypeAnnotation"; node = node.parent) {
    if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") return node;
  }
  return undefined;
}
