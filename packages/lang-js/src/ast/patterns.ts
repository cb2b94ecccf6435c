import type { Decorator } from "./classes.js";
import type { CallExpression, Expression, Identifier, MemberExpression, PatternProperty } from "./expressions.js";
import type { BaseNode } from "./node.js";
import type { TSExpression } from "./ts-expressions.js";
import type { TSTypeAnnotation } from "./ts-types.js";

/** What a declaration binds. */
export type BindingPattern = Identifier | ArrayPattern | ObjectPattern;

/** What an assignment writes to. Sloppy code may also assign to a call. */
export type AssignmentTarget = BindingPattern | MemberExpression | CallExpression | TSExpression;

export type Pattern = AssignmentTarget | AssignmentPattern | RestElement;

/** What TypeScript adds to a binding. */
export interface Annotated extends BaseNode {
  typeAnnotation?: TSTypeAnnotation | null;
  optional?: boolean;
  decorators?: Decorator[];
}

export interface ArrayPattern extends Annotated {
  type: "ArrayPattern";
  elements: (Pattern | null)[];
}

export interface ObjectPattern extends Annotated {
  type: "ObjectPattern";
  properties: (PatternProperty | RestElement)[];
}

export interface AssignmentPattern extends Annotated {
  type: "AssignmentPattern";
  left: AssignmentTarget;
  right: Expression;
}

export interface RestElement extends Annotated {
  type: "RestElement";
  argument: AssignmentTarget;
}
