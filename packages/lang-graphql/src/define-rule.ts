import { type Comment, type DefineRule, type RuleContext, ruleFactory } from "@polyglint/core";
import type { ASTNode, DocumentNode } from "graphql";
import type { GraphQLScopeManager } from "./analysis/scopes.js";
import type { GraphQLServices } from "./analysis/services.js";
import type { GraphQLOptions } from "./options.js";
import type { GraphQLNodes } from "./syntax/nodes.js";
import type { GraphQLToken } from "./syntax/tokens.js";

export interface GraphQLSyntax {
  nodes: GraphQLNodes;
  node: ASTNode;
  root: DocumentNode;
  token: GraphQLToken;
  comment: Comment;
  scopeManager: GraphQLScopeManager;
  services: GraphQLServices;
  options: GraphQLOptions;
  events: object;
}

export type GraphQLRuleContext<MessageId extends string = string> = RuleContext<GraphQLSyntax, unknown, MessageId>;

export const defineRule: DefineRule<GraphQLSyntax> = ruleFactory<GraphQLSyntax>(["graphql"]);
