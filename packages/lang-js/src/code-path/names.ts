import type { Identifier, Node } from "../ast/index.js";

/** Whether a name is taken to throw, for the ways into `catch` and `finally`. */
export function isEvaluated(node: Identifier): boolean {
  const parent: Node = node.parent;
  switch (parent.type) {
    case "ArrayPattern":
    case "BreakStatement":
    case "CatchClause":
    case "ContinueStatement":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
    case "ImportSpecifier":
    case "LabeledStatement":
    case "RestElement":
      return false;
    case "ClassDeclaration":
    case "ClassExpression":
    case "VariableDeclarator":
      return parent.id !== node;
    case "Property":
      return parent.key !== node || parent.computed || parent.shorthand;
    case "MethodDefinition":
    case "PropertyDefinition":
      return parent.key !== node || parent.computed;
    default:
      return true;
  }
}
