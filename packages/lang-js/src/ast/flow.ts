/** The nodes of Flow that are code at run time. Its types and its declarations of types have no AST types here. */
import type { Expression, Identifier } from "./expressions.js";
import type { StringLiteral } from "./literals.js";
import type { BaseNode, Node } from "./node.js";
import type { AssignmentPattern, BindingPattern } from "./patterns.js";
import type { BlockStatement } from "./statements.js";

export type FlowNode = AsConstExpression | AsExpression | ComponentParameter | Match | MatchBindingPattern | MatchCase;

/** `a as T` */
export interface AsExpression extends BaseNode {
  type: "AsExpression";
  expression: Expression;
  typeAnnotation: Node;
}

/** `a as const` */
export interface AsConstExpression extends BaseNode {
  type: "AsConstExpression";
  expression: Expression;
}

/** One prop in the `params` of a component: `size: number = 1` or `"data-id" as id: string`. */
export interface ComponentParameter extends BaseNode {
  type: "ComponentParameter";
  name: Identifier | StringLiteral;
  local: BindingPattern | AssignmentPattern;
  shorthand: boolean;
}

export type Match = MatchExpression | MatchStatement;
export type MatchCase = MatchExpressionCase | MatchStatementCase;

export interface MatchExpression extends BaseNode {
  type: "MatchExpression";
  argument: Expression;
  cases: MatchExpressionCase[];
}

export interface MatchStatement extends BaseNode {
  type: "MatchStatement";
  argument: Expression;
  cases: MatchStatementCase[];
}

interface BaseMatchCase extends BaseNode {
  pattern: Node;
  guard: Expression | null;
}

export interface MatchExpressionCase extends BaseMatchCase {
  type: "MatchExpressionCase";
  parent: MatchExpression;
  body: Expression;
}

export interface MatchStatementCase extends BaseMatchCase {
  type: "MatchStatementCase";
  parent: MatchStatement;
  body: BlockStatement;
}

/** `const a` in a pattern, and the `a` of `pattern as a`. */
export interface MatchBindingPattern extends BaseNode {
  type: "MatchBindingPattern";
  kind: "const" | "let" | "var";
  id: Identifier;
}
