import type * as AST from "../../ast/index.js";
import { isStringLiteral } from "./literals.js";

/** Any `a + b`. */
export function isAddition(node: AST.Node | null | undefined): node is AST.BinaryExpression & { operator: "+" } {
  return node?.type === "BinaryExpression" && node.operator === "+";
}

/** A string in quotes or any template. */
export function isStringOrTemplate(node: AST.Node): node is AST.StringLiteral | AST.TemplateLiteral {
  return node.type === "TemplateLiteral" || isStringLiteral(node);
}
