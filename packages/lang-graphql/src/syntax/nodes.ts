import type { Range } from "@polyglint/core";
import { Kind } from "graphql";
import type { ASTKindToNode, ASTNode, DirectiveNode, NamedTypeNode, NameNode, TypeNode, ValueNode } from "graphql";
import { documentOf, rangeOf } from "./document.js";

type OwnerOfFields = ASTKindToNode[
  | Kind.OBJECT_TYPE_DEFINITION
  | Kind.OBJECT_TYPE_EXTENSION
  | Kind.INTERFACE_TYPE_DEFINITION
  | Kind.INTERFACE_TYPE_EXTENSION];

type ParentOf<K> = K extends Kind.DOCUMENT ? null : K extends Kind.FIELD_DEFINITION ? OwnerOfFields : ASTNode;

/** The nodes of graphql-js by `kind`, as listeners get them. */
export type GraphQLNodes = { [K in keyof ASTKindToNode as `${K}`]: ASTKindToNode[K] & { parent: ParentOf<K> } };

/** Only the nodes of the linted text have parents. */
export function parentOf(node: ASTNode): ASTNode | undefined {
  return (node as { parent?: ASTNode | null }).parent ?? undefined;
}

/** The name that a node defines or refers to. */
export function nameNodeOf(node: ASTNode): NameNode | undefined {
  if (node.kind === Kind.VARIABLE_DEFINITION) return node.variable.name;
  return "name" in node ? node.name : undefined;
}

export function namedTypeOf(type: TypeNode): NamedTypeNode {
  while (type.kind !== Kind.NAMED_TYPE) type = type.type;
  return type;
}

export function nullableOf(type: TypeNode): TypeNode {
  return type.kind === Kind.NON_NULL_TYPE ? type.type : type;
}

export function isList(type: TypeNode): boolean {
  return nullableOf(type).kind === Kind.LIST_TYPE;
}

/** `T` for the type `T!`, and nothing for any other form. */
export function requiredTypeName(type: TypeNode): string | undefined {
  return type.kind === Kind.NON_NULL_TYPE && type.type.kind === Kind.NAMED_TYPE ? type.type.name.value : undefined;
}

export function findNamed<N extends { name: { value: string } }>(
  nodes: readonly N[] | undefined,
  name: string,
): N | undefined {
  return nodes?.find((node) => node.name.value === name);
}

export function argumentOf(directive: DirectiveNode, name: string): ValueNode | undefined {
  return findNamed(directive.arguments, name)?.value;
}

/** Where to report a node: the part that identifies it, so that its body, which may be long, is not marked. */
export function headOf(node: ASTNode): Range {
  const { start, startToken } = node.loc!;
  if (node.kind === Kind.DIRECTIVE || node.kind === Kind.VARIABLE) return [start, node.name.loc!.end];
  if (node.kind === Kind.VARIABLE_DEFINITION) return rangeOf(node.variable);
  if (node.kind === Kind.INLINE_FRAGMENT && node.typeCondition) return [start, node.typeCondition.loc!.end];
  if ("name" in node && node.name) return rangeOf(node.name);
  return "selectionSet" in node || "operationTypes" in node ? [start, startToken.end] : rangeOf(node);
}

/** Whether an interpolation lies in a node, or in its part before the offset `end`. */
export function hasHole(node: ASTNode, end?: number): boolean {
  return documentOf(node)?.holes.some((hole) => hole[0] < (end ?? node.loc!.end) && hole[1] > node.loc!.start) ?? false;
}

/** Whether an interpolation may add to the node itself: it lies before the node's selections, or follows the node. */
export function isIncomplete(node: ASTNode): boolean {
  if (!documentOf(node)?.holes.length) return false;
  if ("selectionSet" in node && node.selectionSet) return hasHole(node, node.selectionSet.loc!.start);
  return hasHole(node, node.loc?.endToken.next?.end);
}
