import type { Expression } from "./expressions.js";
import type { StringLiteral } from "./literals.js";
import type { BaseNode } from "./node.js";
import type { TSTypeParameterInstantiation } from "./ts-types.js";

export type JSXNode =
  | JSXAttribute
  | JSXChild
  | JSXClosingElement
  | JSXClosingFragment
  | JSXEmptyExpression
  | JSXOpeningElement
  | JSXOpeningFragment
  | JSXSpreadAttribute
  | JSXTagName;
export type JSXChild = JSXElement | JSXExpressionContainer | JSXFragment | JSXSpreadChild | JSXText;
export type JSXTagName = JSXIdentifier | JSXMemberExpression | JSXNamespacedName;

export interface JSXElement extends BaseNode {
  type: "JSXElement";
  openingElement: JSXOpeningElement;
  children: JSXChild[];
  closingElement: JSXClosingElement | null;
}

export interface JSXOpeningElement extends BaseNode {
  type: "JSXOpeningElement";
  parent: JSXElement;
  name: JSXTagName;
  attributes: (JSXAttribute | JSXSpreadAttribute)[];
  selfClosing: boolean;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface JSXClosingElement extends BaseNode {
  type: "JSXClosingElement";
  parent: JSXElement;
  name: JSXTagName;
}

export interface JSXFragment extends BaseNode {
  type: "JSXFragment";
  openingFragment: JSXOpeningFragment;
  children: JSXChild[];
  closingFragment: JSXClosingFragment;
}

export interface JSXOpeningFragment extends BaseNode {
  type: "JSXOpeningFragment";
  parent: JSXFragment;
}

export interface JSXClosingFragment extends BaseNode {
  type: "JSXClosingFragment";
  parent: JSXFragment;
}

export interface JSXAttribute extends BaseNode {
  type: "JSXAttribute";
  parent: JSXOpeningElement;
  name: JSXIdentifier | JSXNamespacedName;
  value: StringLiteral | JSXElement | JSXExpressionContainer | JSXFragment | null;
}

export interface JSXSpreadAttribute extends BaseNode {
  type: "JSXSpreadAttribute";
  parent: JSXOpeningElement;
  argument: Expression;
}

export interface JSXIdentifier extends BaseNode {
  type: "JSXIdentifier";
  name: string;
}

export interface JSXMemberExpression extends BaseNode {
  type: "JSXMemberExpression";
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

export interface JSXNamespacedName extends BaseNode {
  type: "JSXNamespacedName";
  namespace: JSXIdentifier;
  name: JSXIdentifier;
}

export interface JSXExpressionContainer extends BaseNode {
  type: "JSXExpressionContainer";
  parent: JSXAttribute | JSXElement | JSXFragment;
  expression: Expression | JSXEmptyExpression;
}

export interface JSXEmptyExpression extends BaseNode {
  type: "JSXEmptyExpression";
  parent: JSXExpressionContainer;
}

export interface JSXSpreadChild extends BaseNode {
  type: "JSXSpreadChild";
  parent: JSXElement | JSXFragment;
  expression: Expression;
}

export interface JSXText extends BaseNode {
  type: "JSXText";
  parent: JSXElement | JSXFragment;
  value: string;
  raw: string;
}
