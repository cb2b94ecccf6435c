import type { ClassDeclaration } from "./classes.js";
import type { Expression, Identifier } from "./expressions.js";
import type { FunctionDeclaration } from "./functions.js";
import type { ModuleDeclaration } from "./modules.js";
import type { BaseNode } from "./node.js";
import type { AssignmentTarget, BindingPattern } from "./patterns.js";
import type { TSDeclaration } from "./ts-declarations.js";

export type Statement =
  | BlockStatement
  | BreakStatement
  | ContinueStatement
  | DebuggerStatement
  | Declaration
  | EmptyStatement
  | ExpressionStatement
  | IfStatement
  | LabeledStatement
  | Loop
  | ModuleDeclaration
  | ReturnStatement
  | SwitchStatement
  | ThrowStatement
  | TryStatement
  | WithStatement;

export type Declaration = ClassDeclaration | FunctionDeclaration | VariableDeclaration | TSDeclaration;
export type Loop = DoWhileStatement | ForInStatement | ForOfStatement | ForStatement | WhileStatement;
export type StatementPart = CatchClause | SwitchCase | VariableDeclarator;

export interface ExpressionStatement extends BaseNode {
  type: "ExpressionStatement";
  expression: Expression;
  /** In a directive such as `"use strict"`, the raw text between the quotes. */
  directive?: string | null;
}

export interface BlockStatement extends BaseNode {
  type: "BlockStatement";
  body: Statement[];
}

export interface EmptyStatement extends BaseNode {
  type: "EmptyStatement";
}

export interface DebuggerStatement extends BaseNode {
  type: "DebuggerStatement";
}

export interface WithStatement extends BaseNode {
  type: "WithStatement";
  object: Expression;
  body: Statement;
}

export interface ReturnStatement extends BaseNode {
  type: "ReturnStatement";
  argument: Expression | null;
}

export interface ThrowStatement extends BaseNode {
  type: "ThrowStatement";
  argument: Expression;
}

export interface LabeledStatement extends BaseNode {
  type: "LabeledStatement";
  label: Identifier;
  body: Statement;
}

export interface BreakStatement extends BaseNode {
  type: "BreakStatement";
  label: Identifier | null;
}

export interface ContinueStatement extends BaseNode {
  type: "ContinueStatement";
  label: Identifier | null;
}

export interface IfStatement extends BaseNode {
  type: "IfStatement";
  test: Expression;
  consequent: Statement;
  alternate: Statement | null;
}

export interface SwitchStatement extends BaseNode {
  type: "SwitchStatement";
  discriminant: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends BaseNode {
  type: "SwitchCase";
  parent: SwitchStatement;
  test: Expression | null;
  consequent: Statement[];
}

export interface TryStatement extends BaseNode {
  type: "TryStatement";
  block: BlockStatement;
  handler: CatchClause | null;
  finalizer: BlockStatement | null;
}

export interface CatchClause extends BaseNode {
  type: "CatchClause";
  parent: TryStatement;
  param: BindingPattern | null;
  body: BlockStatement;
}

export interface WhileStatement extends BaseNode {
  type: "WhileStatement";
  test: Expression;
  body: Statement;
}

export interface DoWhileStatement extends BaseNode {
  type: "DoWhileStatement";
  body: Statement;
  test: Expression;
}

export interface ForStatement extends BaseNode {
  type: "ForStatement";
  init: VariableDeclaration | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForInStatement extends BaseNode {
  type: "ForInStatement";
  left: VariableDeclaration | AssignmentTarget;
  right: Expression;
  body: Statement;
}

export interface ForOfStatement extends BaseNode {
  type: "ForOfStatement";
  await: boolean;
  left: VariableDeclaration | AssignmentTarget;
  right: Expression;
  body: Statement;
}

export interface VariableDeclaration extends BaseNode {
  type: "VariableDeclaration";
  kind: "var" | "let" | "const" | "using" | "await using";
  declarations: VariableDeclarator[];
  declare?: boolean;
}

export interface VariableDeclarator extends BaseNode {
  type: "VariableDeclarator";
  parent: VariableDeclaration;
  id: BindingPattern;
  init: Expression | null;
  definite?: boolean;
}
