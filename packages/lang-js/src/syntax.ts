import type { Comment, Node, NodeMap, Program, Token } from "./ast/index.js";
import type { CodePathEvents } from "./code-path/events.js";
import type { JsOptions } from "./options.js";
import type { ScopeManager } from "./scope/types.js";

export interface JsSyntax {
  nodes: NodeMap;
  node: Node;
  root: Program;
  token: Token;
  comment: Comment;
  scopeManager: ScopeManager;
  services: object;
  options: JsOptions;
  events: CodePathEvents;
}
