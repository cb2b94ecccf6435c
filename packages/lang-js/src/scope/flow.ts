/**
 * Flow's types are not analysed. What they declare is known by name, so that it is not undefined, and a name in a
 * type counts as a use of the variable that it means, so that an imported type is not unused.
 */
import type { VisitorKeys } from "@polyglint/core";
import type { Identifier, Match, MatchBindingPattern, MatchCase, Node } from "../ast/index.js";
import { createVariable } from "./create-variable.js";
import { Reference } from "./eslint-scope.js";
import type { Referencer } from "./eslint-scope.js";

type Visitor = InstanceType<typeof Referencer>;

const DECLARATIONS = [
  "DeclareClass",
  "DeclareComponent",
  "DeclareEnum",
  "DeclareFunction",
  "DeclareHook",
  "DeclareInterface",
  "DeclareNamespace",
  "DeclareOpaqueType",
  "DeclareTypeAlias",
  "DeclareVariable",
  "EnumDeclaration",
  "InterfaceDeclaration",
  "OpaqueType",
  "TypeAlias",
];

/** The children that can hold a value or a binding. Patterns are searched by these keys too, and by no visitor. */
export const FLOW_VALUE_KEYS: VisitorKeys = {
  AsConstExpression: ["expression"],
  AsExpression: ["expression"],
  ComponentParameter: ["local"],
  DeclareExportAllDeclaration: [],
  DeclareModule: [],
  DeclareModuleExports: [],
  MatchMemberPattern: ["base"],
  MatchObjectPatternProperty: ["pattern"],
  TypeAnnotation: [],
  TypeParameterDeclaration: [],
  TypeParameterInstantiation: [],
};

function declare(this: Visitor, { id: { name } }: { id: Identifier }): void {
  const scope = this.currentScope();
  if (scope.set.has(name)) return;
  const variable = { ...createVariable(name, scope), eslintUsed: true };
  scope.set.set(name, variable);
  scope.variables.push(variable);
}

function declareExport(this: Visitor, { declaration }: { declaration?: Node | null }): void {
  if (declaration && DECLARATIONS.includes(declaration.type)) this.visit(declaration);
}

function matchCase(this: Visitor, node: MatchCase): void {
  this.scopeManager.__nestBlockScope(node);
  this.visitChildren(node);
  this.close(node);
}

/** The pattern is both the declarator and the declaration of its name, which gets a part of the matched value. */
function matchBinding(this: Visitor, node: MatchBindingPattern): void {
  let match: Node = node.parent;
  while (!isMatch(match)) match = match.parent!;
  const scope = this.currentScope();
  scope.__define(node.id, { type: "Variable", name: node.id, node, parent: node });
  scope.__referencing(node.id, Reference.WRITE, match.argument, null, true, true);
}

function isMatch(node: Node): node is Match {
  return node.type === "MatchExpression" || node.type === "MatchStatement";
}

/** Methods for a `Referencer`. */
export const flowVisitors: object = {
  ...Object.fromEntries(DECLARATIONS.map((type) => [type, declare])),
  DeclareExportDeclaration: declareExport,
  MatchBindingPattern: matchBinding,
  MatchExpressionCase: matchCase,
  MatchStatementCase: matchCase,
};
