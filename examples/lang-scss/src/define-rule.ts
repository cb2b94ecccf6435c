import { type CodePathEvents, type DefineRule, ruleFactory, type Syntax } from "@polyglint/core";
import type { Scopes } from "./analysis/scopes.js";
import type { Token } from "./syntax/lexer.js";
import type { Node, Nodes } from "./syntax/nodes.js";
import type { Sheet } from "./syntax/sheet.js";

export interface ScssSyntax extends Syntax {
  nodes: Nodes;
  node: Node;
  root: Nodes["Stylesheet"];
  token: Token;
  scopeManager: Scopes;
  services: Sheet;
  events: CodePathEvents<Node>;
}

export const defineRule: DefineRule<ScssSyntax> = ruleFactory();
