export type {
  DefinitionScope,
  DocumentScope,
  FragmentVariable,
  GraphQLScopeManager,
  OperationVariable,
} from "./analysis/scopes.js";
export type { GraphQLServices } from "./analysis/services.js";
export type { NodeTypeInfo } from "./analysis/type-info.js";
export { defineRule } from "./define-rule.js";
export type { GraphQLRuleContext, GraphQLSyntax } from "./define-rule.js";
export { graphql } from "./language.js";
export type { GraphQLOptions } from "./options.js";
export * from "./schema-types.js";
export type { GraphQLNodes } from "./syntax/nodes.js";
export type { GraphQLToken } from "./syntax/tokens.js";
export type { ASTNode as GraphQLNode } from "graphql";
