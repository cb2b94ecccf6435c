import type { Identifier, ObjectExpression, ThisExpression, UnaryExpression } from "./expressions.js";
import type { Signature } from "./functions.js";
import type { Literal, StringLiteral, TemplateElement, TemplateLiteral } from "./literals.js";
import type { BaseNode } from "./node.js";
import type { TypeElement } from "./ts-declarations.js";

export type TypeNode =
  | TSArrayType
  | TSConditionalType
  | TSConstructorType
  | TSFunctionType
  | TSImportType
  | TSIndexedAccessType
  | TSInferType
  | TSIntersectionType
  | TSKeywordType
  | TSLiteralType
  | TSMappedType
  | TSNamedTupleMember
  | TSOptionalType
  | TSRestType
  | TSTemplateLiteralType
  | TSThisType
  | TSTupleType
  | TSTypeLiteral
  | TSTypeOperator
  | TSTypePredicate
  | TSTypeQuery
  | TSTypeReference
  | TSUnionType;
export type TypePart =
  TSQualifiedName | TSTypeAnnotation | TSTypeParameter | TSTypeParameterDeclaration | TSTypeParameterInstantiation;

export type EntityName = Identifier | ThisExpression | TSQualifiedName;

interface Keyword<Name extends string> extends BaseNode {
  type: `TS${Name}Keyword`;
}

export type TSAnyKeyword = Keyword<"Any">;
export type TSBigIntKeyword = Keyword<"BigInt">;
export type TSBooleanKeyword = Keyword<"Boolean">;
export type TSIntrinsicKeyword = Keyword<"Intrinsic">;
export type TSNeverKeyword = Keyword<"Never">;
export type TSNullKeyword = Keyword<"Null">;
export type TSNumberKeyword = Keyword<"Number">;
export type TSObjectKeyword = Keyword<"Object">;
export type TSStringKeyword = Keyword<"String">;
export type TSSymbolKeyword = Keyword<"Symbol">;
export type TSUndefinedKeyword = Keyword<"Undefined">;
export type TSUnknownKeyword = Keyword<"Unknown">;
export type TSVoidKeyword = Keyword<"Void">;

export type TSKeywordType =
  | TSAnyKeyword
  | TSBigIntKeyword
  | TSBooleanKeyword
  | TSIntrinsicKeyword
  | TSNeverKeyword
  | TSNullKeyword
  | TSNumberKeyword
  | TSObjectKeyword
  | TSStringKeyword
  | TSSymbolKeyword
  | TSUndefinedKeyword
  | TSUnknownKeyword
  | TSVoidKeyword;

export interface TSTypeAnnotation extends BaseNode {
  type: "TSTypeAnnotation";
  typeAnnotation: TypeNode;
}

export interface TSTypeParameterDeclaration extends BaseNode {
  type: "TSTypeParameterDeclaration";
  params: TSTypeParameter[];
}

export interface TSTypeParameter extends BaseNode {
  type: "TSTypeParameter";
  parent: TSInferType | TSTypeParameterDeclaration;
  name: Identifier;
  constraint?: TypeNode | null;
  default?: TypeNode | null;
  const: boolean;
  in: boolean;
  out: boolean;
}

export interface TSTypeParameterInstantiation extends BaseNode {
  type: "TSTypeParameterInstantiation";
  params: TypeNode[];
}

export interface TSQualifiedName extends BaseNode {
  type: "TSQualifiedName";
  left: EntityName;
  right: Identifier;
}

export interface TSTypeReference extends BaseNode {
  type: "TSTypeReference";
  typeName: EntityName;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface TSTypeQuery extends BaseNode {
  type: "TSTypeQuery";
  exprName: EntityName | TSImportType;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface TSImportType extends BaseNode {
  type: "TSImportType";
  source: StringLiteral;
  options: ObjectExpression | null;
  qualifier: EntityName | null;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface TSThisType extends BaseNode {
  type: "TSThisType";
}

export interface TSLiteralType extends BaseNode {
  type: "TSLiteralType";
  literal: Literal | TemplateLiteral | UnaryExpression;
}

export interface TSTemplateLiteralType extends BaseNode {
  type: "TSTemplateLiteralType";
  quasis: TemplateElement[];
  types: TypeNode[];
}

export interface TSUnionType extends BaseNode {
  type: "TSUnionType";
  types: TypeNode[];
}

export interface TSIntersectionType extends BaseNode {
  type: "TSIntersectionType";
  types: TypeNode[];
}

export interface TSArrayType extends BaseNode {
  type: "TSArrayType";
  elementType: TypeNode;
}

export interface TSTupleType extends BaseNode {
  type: "TSTupleType";
  elementTypes: TypeNode[];
}

export interface TSNamedTupleMember extends BaseNode {
  type: "TSNamedTupleMember";
  label: Identifier;
  elementType: TypeNode;
  optional: boolean;
}

export interface TSOptionalType extends BaseNode {
  type: "TSOptionalType";
  typeAnnotation: TypeNode;
}

export interface TSRestType extends BaseNode {
  type: "TSRestType";
  typeAnnotation: TypeNode;
}

export interface TSTypeLiteral extends BaseNode {
  type: "TSTypeLiteral";
  members: TypeElement[];
}

export interface TSMappedType extends BaseNode {
  type: "TSMappedType";
  key: Identifier;
  constraint: TypeNode;
  nameType: TypeNode | null;
  typeAnnotation?: TypeNode | null;
  optional?: boolean | "+" | "-" | null;
  readonly?: boolean | "+" | "-" | null;
}

export interface TSIndexedAccessType extends BaseNode {
  type: "TSIndexedAccessType";
  objectType: TypeNode;
  indexType: TypeNode;
}

export interface TSTypeOperator extends BaseNode {
  type: "TSTypeOperator";
  operator: "keyof" | "readonly" | "unique";
  typeAnnotation: TypeNode;
}

export interface TSConditionalType extends BaseNode {
  type: "TSConditionalType";
  checkType: TypeNode;
  extendsType: TypeNode;
  trueType: TypeNode;
  falseType: TypeNode;
}

export interface TSInferType extends BaseNode {
  type: "TSInferType";
  typeParameter: TSTypeParameter;
}

export interface TSFunctionType extends Signature {
  type: "TSFunctionType";
}

export interface TSConstructorType extends Signature {
  type: "TSConstructorType";
  abstract: boolean;
}

export interface TSTypePredicate extends BaseNode {
  type: "TSTypePredicate";
  asserts: boolean;
  parameterName: Identifier | TSThisType;
  typeAnnotation: TSTypeAnnotation | null;
}
