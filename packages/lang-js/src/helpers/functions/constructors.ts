import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../syntax/members.js";
import { outermostWrapper } from "../syntax/wrappers.js";

/** The names of the properties that a file treats as constructors, as `new a.B()` and `a.B.prototype` do `B`. */
export function constructorProperties(sourceCode: SourceCode): Set<string | undefined> {
  return new Set(sourceCode.getNodesOfType("MemberExpression").filter(isUsedAsConstructor).map(staticPropertyName));
}

function isUsedAsConstructor(expression: AST.Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  switch (parent?.type) {
    case "NewExpression":
      return parent.callee === node;
    case "ClassDeclaration":
    case "ClassExpression":
      return parent.superClass === node;
    case "BinaryExpression":
      return parent.operator === "instanceof" && parent.right === node;
    default:
      return parent?.type === "MemberExpression" && staticPropertyName(parent) === "prototype";
  }
}
