import type { ClassExpression } from "./classes.js";
import type { ArrowFunctionExpression, FunctionExpression } from "./functions.js";
import type { JSXElement, JSXFragment } from "./jsx.js";
import type { Literal, TemplateElement, TemplateLiteral } from "./literals.js";
import type { ImportPhase } from "./modules.js";
import type { BaseNode, Node } from "./node.js";
import type { Annotated, AssignmentTarget, ObjectPattern, Pattern } from "./patterns.js";
import type { TSExpression, TSNonNullExpression } from "./ts-expressions.js";
import type { TSTypeParameterInstantiation } from "./ts-types.js";

export type Expression =
  | ArrayExpression
  | ArrowFunctionExpression
  | AssignmentExpression
  | AwaitExpression
  | BinaryExpression
  | CallExpression
  | ChainExpression
  | ClassExpression
  | ConditionalExpression
  | FunctionExpression
  | Identifier
  | ImportExpression
  | JSXElement
  | JSXFragment
  | Literal
  | LogicalExpression
  | MemberExpression
  | MetaProperty
  | NewExpression
  | ObjectExpression
  | SequenceExpression
  | Super
  | TaggedTemplateExpression
  | TemplateLiteral
  | ThisExpression
  | TSExpression
  | UnaryExpression
  | UpdateExpression
  | YieldExpression;

export type ExpressionPart = PrivateIdentifier | Property | SpreadElement | TemplateElement;

export interface Identifier extends Annotated {
  type: "Identifier";
  name: string;
}

/** `name` is without the `#`. */
export interface PrivateIdentifier extends BaseNode {
  type: "PrivateIdentifier";
  name: string;
}

export interface ThisExpression extends BaseNode {
  type: "ThisExpression";
}

export interface Super extends BaseNode {
  type: "Super";
}

export interface ArrayExpression extends BaseNode {
  type: "ArrayExpression";
  elements: (Expression | SpreadElement | null)[];
}

export interface ObjectExpression extends BaseNode {
  type: "ObjectExpression";
  properties: (ObjectProperty | SpreadElement)[];
}

export interface SpreadElement extends BaseNode {
  type: "SpreadElement";
  parent: ArrayExpression | CallExpression | NewExpression | ObjectExpression;
  argument: Expression;
}

/** The key of a property or of a class member, which `computed` narrows. */
export type Keyed<PlainKey = Identifier | Literal> =
  { computed: true; key: Expression } | { computed: false; key: PlainKey };

interface BaseProperty<Parent extends Node, Value> extends BaseNode {
  type: "Property";
  parent: Parent;
  value: Value;
  kind: "init" | "get" | "set";
  method: boolean;
  shorthand: boolean;
  optional?: boolean;
}

export type ObjectProperty = BaseProperty<ObjectExpression, Expression> & Keyed;
export type PatternProperty = BaseProperty<ObjectPattern, Pattern> & Keyed;
export type Property = ObjectProperty | PatternProperty;

interface BaseMemberExpression extends BaseNode {
  type: "MemberExpression";
  object: Expression;
  optional: boolean;
}

export interface ComputedMemberExpression extends BaseMemberExpression {
  computed: true;
  property: Expression;
}

export interface StaticMemberExpression extends BaseMemberExpression {
  computed: false;
  property: Identifier | PrivateIdentifier;
}

export type MemberExpression = ComputedMemberExpression | StaticMemberExpression;

export interface CallExpression extends BaseNode {
  type: "CallExpression";
  callee: Expression;
  arguments: (Expression | SpreadElement)[];
  optional: boolean;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface NewExpression extends BaseNode {
  type: "NewExpression";
  callee: Expression;
  arguments: (Expression | SpreadElement)[];
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface ChainExpression extends BaseNode {
  type: "ChainExpression";
  expression: CallExpression | MemberExpression | TSNonNullExpression;
}

export interface TaggedTemplateExpression extends BaseNode {
  type: "TaggedTemplateExpression";
  tag: Expression;
  quasi: TemplateLiteral;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface ImportExpression extends BaseNode {
  type: "ImportExpression";
  source: Expression;
  options?: Expression | null;
  phase?: ImportPhase | null;
}

export interface MetaProperty extends BaseNode {
  type: "MetaProperty";
  meta: Identifier;
  property: Identifier;
}

export type UnaryOperator = "-" | "+" | "!" | "~" | "typeof" | "void" | "delete";
type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "|" | "^" | "&";
type ComparisonOperator = "==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "in" | "instanceof";
export type LogicalOperator = "&&" | "||" | "??";
export type AssignmentOperator = "=" | `${ArithmeticOperator | LogicalOperator}=`;

export interface UnaryExpression extends BaseNode {
  type: "UnaryExpression";
  operator: UnaryOperator;
  prefix: boolean;
  argument: Expression;
}

export interface UpdateExpression extends BaseNode {
  type: "UpdateExpression";
  operator: "++" | "--";
  prefix: boolean;
  argument: Expression;
}

export interface BinaryExpression extends BaseNode {
  type: "BinaryExpression";
  operator: BinaryOperator;
  left: Expression | PrivateIdentifier;
  right: Expression;
}

export interface LogicalExpression extends BaseNode {
  type: "LogicalExpression";
  operator: LogicalOperator;
  left: Expression;
  right: Expression;
}

export interface AssignmentExpression extends BaseNode {
  type: "AssignmentExpression";
  operator: AssignmentOperator;
  left: AssignmentTarget;
  right: Expression;
}

export interface ConditionalExpression extends BaseNode {
  type: "ConditionalExpression";
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export interface SequenceExpression extends BaseNode {
  type: "SequenceExpression";
  expressions: Expression[];
}

export interface AwaitExpression extends BaseNode {
  type: "AwaitExpression";
  argument: Expression;
}

export interface YieldExpression extends BaseNode {
  type: "YieldExpression";
  argument: Expression | null;
  delegate: boolean;
}
