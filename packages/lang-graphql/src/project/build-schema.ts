import { buildASTSchema, extendSchema, introspectionTypes, Kind, specifiedScalarTypes } from "graphql";
import { isTypeDefinitionNode, isTypeExtensionNode } from "graphql";
import type { DefinitionNode, GraphQLSchema, TypeDefinitionNode, TypeExtensionNode, TypeNode } from "graphql";
import { namedTypeOf } from "../syntax/nodes.js";

export interface BuiltSchema {
  schema: GraphQLSchema;
  /** Types that are used but not defined. The schema has a scalar in the place of each. */
  missingTypes: Set<string>;
  /** Types that are extended but not defined. The schema takes the first extension as the definition. */
  onlyExtended: Set<string>;
}

type TypePart = TypeDefinitionNode | TypeExtensionNode;

export const BUILT_IN_TYPES = new Set([...specifiedScalarTypes, ...introspectionTypes].map((type) => type.name));

/** What a definition and its extensions have in common: `ObjectType`, `EnumType`, … */
export function typeKindOf(node: TypePart): string {
  return node.kind.slice(0, node.kind.lastIndexOf("Type") + "Type".length);
}

/**
 * Builds a schema from definitions that need not be valid, so that rules can say what is wrong with them. Types of one
 * name are merged, as servers do that define `Query` in each module.
 */
export function buildSchema(definitions: readonly DefinitionNode[], base: GraphQLSchema | undefined): BuiltSchema {
  const partsByName = new Map<string, TypePart[]>();
  const merged: DefinitionNode[] = [];
  for (const node of definitions) {
    if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) merged.push(node);
    else if (partsByName.has(node.name.value)) partsByName.get(node.name.value)!.push(node);
    else partsByName.set(node.name.value, [node]);
  }

  const onlyExtended = new Set<string>();
  for (const [name, parts] of partsByName) {
    const main = parts.find(isTypeDefinitionNode) ?? parts[0]!;
    const isInBase = base?.getType(name) !== undefined;
    if (!isInBase && isTypeExtensionNode(main)) onlyExtended.add(name);
    for (const part of parts) {
      if (typeKindOf(part) !== typeKindOf(main)) continue;
      const kind = typeKindOf(part) + (part === main && !isInBase ? "Definition" : "Extension");
      merged.push(kind === part.kind ? part : ({ ...part, kind } as TypePart));
    }
  }

  const missingTypes = new Set<string>();
  const check = (type: TypeNode): void => {
    const name = namedTypeOf(type).name.value;
    if (!partsByName.has(name) && !BUILT_IN_TYPES.has(name) && !base?.getType(name)) missingTypes.add(name);
  };
  for (const node of merged) forEachTypeUsedBy(node, check);
  for (const value of missingTypes)
    merged.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: { kind: Kind.NAME, value } });

  const ast = { kind: Kind.DOCUMENT, definitions: merged } as const;
  const options = { assumeValidSDL: true };
  return { schema: base ? extendSchema(base, ast, options) : buildASTSchema(ast, options), missingTypes, onlyExtended };
}

function forEachTypeUsedBy(node: DefinitionNode, use: (type: TypeNode) => void): void {
  const useTypeOf = ({ type }: { type: TypeNode }): void => use(type);
  if ("interfaces" in node) node.interfaces?.forEach(use);
  if ("types" in node) node.types?.forEach(use);
  if ("operationTypes" in node) node.operationTypes?.forEach(useTypeOf);
  if ("arguments" in node) node.arguments?.forEach(useTypeOf);
  for (const field of ("fields" in node && node.fields) || []) {
    use(field.type);
    if ("arguments" in field) field.arguments?.forEach(useTypeOf);
  }
}
