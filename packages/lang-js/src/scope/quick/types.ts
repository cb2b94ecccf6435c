import type { Node, Parameter, Signature, TSConditionalType, TSEnumDeclaration, TSInferType } from "../../ast/index.js";
import { type ScopeBuilder, UNSUPPORTED } from "./builder.js";
import { annotationOf } from "./declarations.js";
import { type QuickScope, TYPE, VALUE } from "./model.js";
import { forEachName } from "./patterns.js";
import { visit, visitAll } from "./values.js";

export function visitTypeDeclaration(builder: ScopeBuilder, node: Node): void {
  if (!builder.isTypeScript) throw UNSUPPORTED;
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      builder.define("Type", node.id, node);
      if (node.typeParameters) builder.open("type", node, true);
      visitType(builder, node.typeParameters);
      if (node.type === "TSTypeAliasDeclaration") visitType(builder, node.typeAnnotation);
      else visitTypes(builder, [...node.extends, ...node.body.body]);
      return builder.close(node);
    case "TSEnumDeclaration":
      return visitEnum(builder, node);
    case "TSModuleDeclaration":
      if (node.id.type === "Identifier" && node.kind !== "global") builder.define("TSModuleName", node.id, node);
      builder.open("tsModule", node, true);
      visitAll(builder, node.body?.body ?? []);
      return builder.close(node);
    default:
      throw UNSUPPORTED;
  }
}

function visitEnum(builder: ScopeBuilder, node: TSEnumDeclaration): void {
  builder.define("TSEnumName", node.id, node);
  builder.open("tsEnum", node, true);
  for (const member of node.body.members) {
    const { id } = member;
    if (member.computed || id.type === "TemplateLiteral") throw UNSUPPORTED;
    if (id.type === "Identifier") builder.define("TSEnumMemberName", id, member);
    else builder.defineQuoted(id.value, "TSEnumMemberName", id, member);
    visit(builder, member.initializer);
  }
  builder.close(node);
}

function visitTypes(builder: ScopeBuilder, nodes: readonly (Node | null | undefined)[]): void {
  for (const node of nodes) visitType(builder, node);
}

export function visitType(builder: ScopeBuilder, node: Node | null | undefined): void {
  if (!node) return;
  // In JavaScript, a type is Flow's.
  if (!builder.isTypeScript) throw UNSUPPORTED;
  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSTypeOperator":
    case "TSOptionalType":
    case "TSRestType":
      return visitType(builder, node.typeAnnotation);
    case "TSTypeReference":
      readFirstName(builder, node.typeName, TYPE);
      return visitType(builder, node.typeArguments);
    case "TSInterfaceHeritage":
    case "TSClassImplements":
      readFirstName(builder, node.expression, TYPE);
      return visitType(builder, node.typeArguments);
    case "TSTypeQuery":
      if (node.exprName.type === "TSImportType") visitType(builder, node.exprName);
      else readFirstName(builder, node.exprName, VALUE);
      return visitType(builder, node.typeArguments);
    case "TSImportType":
      return visitType(builder, node.typeArguments);
    case "TSTypeParameterInstantiation":
    case "TSTypeParameterDeclaration":
      return visitTypes(builder, node.params);
    case "TSTypeParameter":
      builder.define("Type", node.name, node);
      return visitTypes(builder, [node.constraint, node.default]);
    case "TSUnionType":
    case "TSIntersectionType":
    case "TSTemplateLiteralType":
      return visitTypes(builder, node.types);
    case "TSArrayType":
    case "TSNamedTupleMember":
      return visitType(builder, node.elementType);
    case "TSTupleType":
      return visitTypes(builder, node.elementTypes);
    case "TSTypeLiteral":
      return visitTypes(builder, node.members);
    case "TSIndexedAccessType":
      return visitTypes(builder, [node.objectType, node.indexType]);
    case "TSPropertySignature":
      if (node.computed) visit(builder, node.key);
      return visitType(builder, node.typeAnnotation);
    case "TSMethodSignature":
      if (node.computed) visit(builder, node.key);
      return visitSignature(builder, node);
    case "TSFunctionType":
    case "TSConstructorType":
    case "TSCallSignatureDeclaration":
    case "TSConstructSignatureDeclaration":
      return visitSignature(builder, node);
    case "TSIndexSignature":
      return visitTypes(builder, [...node.parameters.map(annotationOf), node.typeAnnotation]);
    case "TSTypePredicate":
      if (node.parameterName.type === "Identifier") builder.read(node.parameterName);
      return visitType(builder, node.typeAnnotation);
    case "TSMappedType":
      builder.open("mappedType", node, true);
      builder.define("Type", node.key, node);
      visitTypes(builder, [node.constraint, node.nameType, node.typeAnnotation]);
      return builder.close(node);
    case "TSConditionalType":
      return visitConditional(builder, node);
    case "TSInferType":
      return visitInfer(builder, node);
    case "TSLiteralType":
    case "TSThisType":
      return;
    default:
      if (!node.type.endsWith("Keyword")) throw UNSUPPORTED;
  }
}

/** The `a` of `a.b.c`. */
function readFirstName(builder: ScopeBuilder, path: Node, meaning: number): void {
  let name = path;
  while (name.type === "TSQualifiedName" || name.type === "MemberExpression") {
    name = name.type === "TSQualifiedName" ? name.left : name.object;
  }
  if (name.type === "Identifier") builder.read(name, meaning);
  else if (name.type !== "ThisExpression") throw UNSUPPORTED;
}

function visitSignature(builder: ScopeBuilder, node: Node & Signature): void {
  builder.open("functionType", node, true);
  visitType(builder, node.typeParameters);
  for (const parameter of node.params as Parameter[]) {
    forEachName(parameter, (name, _, isRest) => {
      const definition = builder.define("Parameter", name, node);
      if (definition.type === "Parameter") definition.rest = isRest;
    });
    visitType(builder, annotationOf(parameter));
  }
  visitType(builder, node.returnType);
  builder.close(node);
}

/** What `infer` declares is not in scope in the last branch. */
function visitConditional(builder: ScopeBuilder, node: TSConditionalType): void {
  builder.open("conditionalType", node, true);
  visitTypes(builder, [node.checkType, node.extendsType, node.trueType]);
  builder.close(node);
  visitType(builder, node.falseType);
}

function visitInfer(builder: ScopeBuilder, { typeParameter }: TSInferType): void {
  let scope: QuickScope | null = builder.scope;
  while (scope?.type === "functionType" || scope?.type === "mappedType") scope = scope.upper;
  if (scope?.type !== "conditionalType") throw UNSUPPORTED;
  builder.define("Type", typeParameter.name, typeParameter, null, scope);
  visitType(builder, typeParameter.constraint);
}
