import { expectTypeOf } from "vitest";
import type * as AST from "./index.js";

export function parentIsPreciseWhereTheGrammarFixesIt(node: AST.Node): void {
  if (node.type === "SwitchCase") expectTypeOf(node.parent).toEqualTypeOf<AST.SwitchStatement>();
  if (node.type === "VariableDeclarator") expectTypeOf(node.parent).toEqualTypeOf<AST.VariableDeclaration>();
  if (node.type === "MethodDefinition") expectTypeOf(node.parent.parent).toEqualTypeOf<AST.ClassNode>();
  if (node.type === "Identifier") expectTypeOf(node.parent).toEqualTypeOf<AST.Node>();
  if (node.type === "Program") expectTypeOf(node.parent).toBeNull();
}

export function computedNarrowsMembers(node: AST.MemberExpression): void {
  if (node.computed) expectTypeOf(node.property).toEqualTypeOf<AST.Expression>();
  else expectTypeOf(node.property).toEqualTypeOf<AST.Identifier | AST.PrivateIdentifier>();
}

export function computedNarrowsKeys(property: AST.Property, method: AST.MethodDefinition): void {
  if (property.computed) expectTypeOf(property.key).toEqualTypeOf<AST.Expression>();
  else expectTypeOf(property.key).toEqualTypeOf<AST.Identifier | AST.Literal>();
  if (!method.computed) expectTypeOf(method.key).toEqualTypeOf<AST.Identifier | AST.Literal | AST.PrivateIdentifier>();
}

export function literalsNarrow(node: AST.Literal): void {
  if (node.regex) expectTypeOf(node).toEqualTypeOf<AST.RegExpLiteral>();
  if (node.bigint !== undefined) expectTypeOf(node.value).toBeBigInt();
}
