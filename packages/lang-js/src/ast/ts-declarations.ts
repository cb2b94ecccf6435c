import type { Accessibility, ClassBody } from "./classes.js";
import type { Expression, Identifier, Keyed } from "./expressions.js";
import type { Parameter, Signature, TSDeclareFunction } from "./functions.js";
import type { StringLiteral, TemplateLiteral } from "./literals.js";
import type { ImportKind } from "./modules.js";
import type { BaseNode } from "./node.js";
import type { Statement } from "./statements.js";
import type {
  TSQualifiedName,
  TSTypeAnnotation,
  TSTypeLiteral,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
  TypeNode,
} from "./ts-types.js";

export type TSDeclaration =
  | TSDeclareFunction
  | TSEnumDeclaration
  | TSImportEqualsDeclaration
  | TSInterfaceDeclaration
  | TSModuleDeclaration
  | TSTypeAliasDeclaration;
export type TSDeclarationPart =
  | TSEnumBody
  | TSEnumMember
  | TSExternalModuleReference
  | TSInterfaceBody
  | TSInterfaceHeritage
  | TSModuleBlock
  | TypeElement;

/** A member of an interface or of a type literal. */
export type TypeElement =
  | TSCallSignatureDeclaration
  | TSConstructSignatureDeclaration
  | TSIndexSignature
  | TSMethodSignature
  | TSPropertySignature;

export interface TSTypeAliasDeclaration extends BaseNode {
  type: "TSTypeAliasDeclaration";
  id: Identifier;
  typeParameters?: TSTypeParameterDeclaration | null;
  typeAnnotation: TypeNode;
  declare: boolean;
}

export interface TSInterfaceDeclaration extends BaseNode {
  type: "TSInterfaceDeclaration";
  id: Identifier;
  typeParameters?: TSTypeParameterDeclaration | null;
  extends: TSInterfaceHeritage[];
  body: TSInterfaceBody;
  declare: boolean;
}

export interface TSInterfaceHeritage extends BaseNode {
  type: "TSInterfaceHeritage";
  parent: TSInterfaceDeclaration;
  expression: Expression;
  typeArguments?: TSTypeParameterInstantiation | null;
}

export interface TSInterfaceBody extends BaseNode {
  type: "TSInterfaceBody";
  parent: TSInterfaceDeclaration;
  body: TypeElement[];
}

export interface TSCallSignatureDeclaration extends Signature {
  type: "TSCallSignatureDeclaration";
  parent: TSInterfaceBody | TSTypeLiteral;
}

export interface TSConstructSignatureDeclaration extends Signature {
  type: "TSConstructSignatureDeclaration";
  parent: TSInterfaceBody | TSTypeLiteral;
}

export interface TSIndexSignature extends BaseNode {
  type: "TSIndexSignature";
  parent: ClassBody | TSInterfaceBody | TSTypeLiteral;
  parameters: Parameter[];
  typeAnnotation?: TSTypeAnnotation | null;
  readonly: boolean;
  static: boolean;
  accessibility?: Accessibility | null;
}

interface BaseMethodSignature extends Signature {
  type: "TSMethodSignature";
  parent: TSInterfaceBody | TSTypeLiteral;
  kind: "method" | "get" | "set";
  optional: boolean;
  readonly?: boolean;
  static?: boolean;
  accessibility?: Accessibility | null;
}

interface BasePropertySignature extends BaseNode {
  type: "TSPropertySignature";
  parent: TSInterfaceBody | TSTypeLiteral;
  typeAnnotation?: TSTypeAnnotation | null;
  optional: boolean;
  readonly: boolean;
  static?: boolean;
  accessibility?: Accessibility | null;
}

export type TSMethodSignature = BaseMethodSignature & Keyed;
export type TSPropertySignature = BasePropertySignature & Keyed;

export interface TSEnumDeclaration extends BaseNode {
  type: "TSEnumDeclaration";
  id: Identifier;
  body: TSEnumBody;
  const: boolean;
  declare: boolean;
}

export interface TSEnumBody extends BaseNode {
  type: "TSEnumBody";
  parent: TSEnumDeclaration;
  members: TSEnumMember[];
}

export interface TSEnumMember extends BaseNode {
  type: "TSEnumMember";
  parent: TSEnumBody;
  id: Identifier | StringLiteral | TemplateLiteral;
  initializer?: Expression | null;
  computed?: boolean;
}

/** `body` is absent in `declare module "name";`. */
export interface TSModuleDeclaration extends BaseNode {
  type: "TSModuleDeclaration";
  kind: "global" | "module" | "namespace";
  id: Identifier | StringLiteral | TSQualifiedName;
  body?: TSModuleBlock | null;
  declare: boolean;
  global?: boolean;
}

export interface TSModuleBlock extends BaseNode {
  type: "TSModuleBlock";
  parent: TSModuleDeclaration;
  body: Statement[];
}

export interface TSImportEqualsDeclaration extends BaseNode {
  type: "TSImportEqualsDeclaration";
  id: Identifier;
  moduleReference: Identifier | TSExternalModuleReference | TSQualifiedName;
  importKind: ImportKind;
}

export interface TSExternalModuleReference extends BaseNode {
  type: "TSExternalModuleReference";
  parent: TSImportEqualsDeclaration;
  expression: StringLiteral;
}

export interface TSExportAssignment extends BaseNode {
  type: "TSExportAssignment";
  expression: Expression;
}

export interface TSNamespaceExportDeclaration extends BaseNode {
  type: "TSNamespaceExportDeclaration";
  id: Identifier;
}
