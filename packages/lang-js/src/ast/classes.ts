import type { Expression, Identifier, Keyed, PrivateIdentifier } from "./expressions.js";
import type { FunctionExpression, FunctionLike, TSEmptyBodyFunctionExpression } from "./functions.js";
import type { Literal } from "./literals.js";
import type { BaseNode } from "./node.js";
import type { AssignmentPattern, BindingPattern, RestElement } from "./patterns.js";
import type { Statement } from "./statements.js";
import type { TSIndexSignature } from "./ts-declarations.js";
import type { TSTypeAnnotation, TSTypeParameterDeclaration, TSTypeParameterInstantiation } from "./ts-types.js";

export type ClassNode = ClassDeclaration | ClassExpression;

export type ClassElement =
  | AccessorProperty
  | MethodDefinition
  | PropertyDefinition
  | StaticBlock
  | TSAbstractAccessorProperty
  | TSAbstractMethodDefinition
  | TSAbstractPropertyDefinition
  | TSIndexSignature;

export type ClassPart =
  ClassBody | ClassElement | Decorator | TSClassImplements | TSEmptyBodyFunctionExpression | TSParameterProperty;

export type Accessibility = "public" | "protected" | "private";

interface BaseClass extends BaseNode {
  id: Identifier | null;
  superClass: Expression | null;
  body: ClassBody;
  decorators?: Decorator[];
  abstract?: boolean;
  declare?: boolean;
  implements?: TSClassImplements[];
  superTypeArguments?: TSTypeParameterInstantiation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
}

/** `id` is null only in `export default class {}`. */
export interface ClassDeclaration extends BaseClass {
  type: "ClassDeclaration";
}

export interface ClassExpression extends BaseClass {
  type: "ClassExpression";
}

export interface ClassBody extends BaseNode {
  type: "ClassBody";
  parent: ClassNode;
  body: ClassElement[];
}

export interface StaticBlock extends BaseNode {
  type: "StaticBlock";
  parent: ClassBody;
  body: Statement[];
}

export interface Decorator extends BaseNode {
  type: "Decorator";
  expression: Expression;
}

interface BaseMember extends BaseNode {
  parent: ClassBody;
  static: boolean;
  decorators?: Decorator[];
  accessibility?: Accessibility | null;
  optional?: boolean;
  override?: boolean;
}

interface Method<Type> extends BaseMember {
  type: Type;
  kind: "constructor" | "method" | "get" | "set";
  value: FunctionExpression | TSEmptyBodyFunctionExpression;
}

interface Field<Type> extends BaseMember {
  type: Type;
  value: Expression | null;
  declare?: boolean;
  definite?: boolean;
  readonly?: boolean;
  typeAnnotation?: TSTypeAnnotation | null;
}

type MemberKey = Keyed<Identifier | Literal | PrivateIdentifier>;

export type MethodDefinition = Method<"MethodDefinition"> & MemberKey;
export type PropertyDefinition = Field<"PropertyDefinition"> & MemberKey;
export type AccessorProperty = Field<"AccessorProperty"> & MemberKey;
export type TSAbstractMethodDefinition = Method<"TSAbstractMethodDefinition"> & MemberKey;
export type TSAbstractPropertyDefinition = Field<"TSAbstractPropertyDefinition"> & MemberKey;
export type TSAbstractAccessorProperty = Field<"TSAbstractAccessorProperty"> & MemberKey;

export interface TSClassImplements extends BaseNode {
  type: "TSClassImplements";
  parent: ClassNode;
  expression: Expression;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface TSParameterProperty extends BaseNode {
  type: "TSParameterProperty";
  parent: FunctionLike;
  parameter: BindingPattern | AssignmentPattern | RestElement;
  accessibility?: Accessibility | null;
  decorators?: Decorator[];
  override?: boolean;
  readonly?: boolean;
  static?: boolean;
}
