import type { MethodDefinition, TSAbstractMethodDefinition, TSParameterProperty } from "./classes.js";
import type { Expression, Identifier } from "./expressions.js";
import type { BaseNode } from "./node.js";
import type { AssignmentPattern, BindingPattern, RestElement } from "./patterns.js";
import type { BlockStatement } from "./statements.js";
import type { TSTypeAnnotation, TSTypeParameterDeclaration } from "./ts-types.js";

/** A function that has a body. */
export type FunctionNode = FunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

/** A function, an overload, or a declared or abstract one. */
export type FunctionLike = FunctionNode | TSDeclareFunction | TSEmptyBodyFunctionExpression;

export type Parameter = BindingPattern | AssignmentPattern | RestElement | TSParameterProperty;

export interface Signature extends BaseNode {
  params: Parameter[];
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
}

interface BaseFunction extends Signature {
  id: Identifier | null;
  async: boolean;
  generator: boolean;
  /** Whether the body is an expression. */
  expression: boolean;
  declare?: boolean;
}

/** `id` is null only in `export default function () {}`. */
export interface FunctionDeclaration extends BaseFunction {
  type: "FunctionDeclaration";
  /** The word that Flow has in place of `function`. The `params` of a component are `ComponentParameter`s. */
  flowKind?: "component" | "hook";
  body: BlockStatement;
}

export interface FunctionExpression extends BaseFunction {
  type: "FunctionExpression";
  body: BlockStatement;
}

export interface ArrowFunctionExpression extends BaseFunction {
  type: "ArrowFunctionExpression";
  id: null;
  body: BlockStatement | Expression;
}

export interface TSDeclareFunction extends BaseFunction {
  type: "TSDeclareFunction";
  body?: null;
}

export interface TSEmptyBodyFunctionExpression extends BaseFunction {
  type: "TSEmptyBodyFunctionExpression";
  parent: MethodDefinition | TSAbstractMethodDefinition;
  id: null;
  body: null;
}
