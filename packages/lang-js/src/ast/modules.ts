import type { ClassDeclaration } from "./classes.js";
import type { Expression, Identifier } from "./expressions.js";
import type { FunctionDeclaration, TSDeclareFunction } from "./functions.js";
import type { StringLiteral } from "./literals.js";
import type { BaseNode } from "./node.js";
import type { Declaration } from "./statements.js";
import type { TSExportAssignment, TSInterfaceDeclaration, TSNamespaceExportDeclaration } from "./ts-declarations.js";

export type ModuleDeclaration =
  ExportDeclaration | ImportDeclaration | TSExportAssignment | TSNamespaceExportDeclaration;
export type ExportDeclaration = ExportAllDeclaration | ExportDefaultDeclaration | ExportNamedDeclaration;
export type ImportClause = ImportDefaultSpecifier | ImportNamespaceSpecifier | ImportSpecifier;
export type ModulePart = ExportSpecifier | ImportAttribute | ImportClause;

export type ModuleExportName = Identifier | StringLiteral;
export type ImportPhase = "source" | "defer";
/** `typeof` is Flow's. */
export type ImportKind = "value" | "type" | "typeof";
export type ExportKind = "value" | "type";

export interface ImportDeclaration extends BaseNode {
  type: "ImportDeclaration";
  specifiers: ImportClause[];
  source: StringLiteral;
  attributes: ImportAttribute[];
  phase?: ImportPhase | null;
  importKind?: ImportKind;
}

export interface ImportSpecifier extends BaseNode {
  type: "ImportSpecifier";
  parent: ImportDeclaration;
  imported: ModuleExportName;
  local: Identifier;
  importKind?: ImportKind | null;
}

export interface ImportDefaultSpecifier extends BaseNode {
  type: "ImportDefaultSpecifier";
  parent: ImportDeclaration;
  local: Identifier;
}

export interface ImportNamespaceSpecifier extends BaseNode {
  type: "ImportNamespaceSpecifier";
  parent: ImportDeclaration;
  local: Identifier;
}

export interface ImportAttribute extends BaseNode {
  type: "ImportAttribute";
  parent: ImportDeclaration | ExportAllDeclaration | ExportNamedDeclaration;
  key: Identifier | StringLiteral;
  value: StringLiteral;
}

export interface ExportNamedDeclaration extends BaseNode {
  type: "ExportNamedDeclaration";
  declaration: Declaration | null;
  specifiers: ExportSpecifier[];
  source: StringLiteral | null;
  attributes: ImportAttribute[];
  exportKind?: ExportKind;
}

export interface ExportSpecifier extends BaseNode {
  type: "ExportSpecifier";
  parent: ExportNamedDeclaration;
  local: ModuleExportName;
  exported: ModuleExportName;
  exportKind?: ExportKind;
}

export interface ExportDefaultDeclaration extends BaseNode {
  type: "ExportDefaultDeclaration";
  declaration: ClassDeclaration | FunctionDeclaration | TSDeclareFunction | TSInterfaceDeclaration | Expression;
  exportKind?: ExportKind;
}

export interface ExportAllDeclaration extends BaseNode {
  type: "ExportAllDeclaration";
  exported: ModuleExportName | null;
  source: StringLiteral;
  attributes: ImportAttribute[];
  exportKind?: ExportKind;
}
