import type { Range } from "./positions.js";
import type { ScopeManager } from "./scope.js";

export interface Token {
  type: string;
  value: string;
  range: Range;
}

export interface Comment {
  type?: string;
  /** The text without the comment's delimiters. */
  value: string;
  range: Range;
}

export type VisitorKeys = Readonly<Record<string, readonly string[]>>;

/** The types that one language gives its rules. It exists at compile time only. */
export interface Syntax {
  /** Node types by name. */
  nodes: object;
  /** Any node. */
  node: object;
  root: object;
  token: Token;
  comment: Comment;
  scopeManager: ScopeManager;
  services: object;
  options: object;
  /** Listeners for the events of the code path analyzer, by name. */
  events: object;
}
