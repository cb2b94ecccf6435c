import { buildASTSchema, extendSchema, introspectionTypes, Kind, specifiedScalarTypes } from "graphql";
import { isTypeDefinitionNode, isTypeExtensionNode } from "graphql";
import type { DefinitionNode, GraphQLSchema, NamedTypeNode, TypeDefinitionNode, TypeExtensionNode } from "graphql";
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
  return node.kind.replace(/Definition$|Extension$/, "");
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
  for (const { name } of merged.flatMap(typesUsedBy)) {
    if (!partsByName.has(name.value) && !BUILT_IN_TYPES.has(name.value) && !base?.getType(name.value)) {
      missingTypes.add(name.value);
    }
  }
  for (const value of missingTypes)
    merged.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: { kind: Kind.NAME, value } });

  const ast = { kind: Kind.DOCUMENT, definitions: merged } as const;
  const options = { assumeValidSDL: true };
  return { schema: base ? extendSchema(base, ast, options) : buildASTSchema(ast, options), missingTypes, onlyExtended };
}

function typesUsedBy(node: DefinitionNode): NamedTypeNode[] {
  const used = [...(("interfaces" in node && node.interfaces) || []), ...(("types" in node && node.types) || [])];
  if ("operationTypes" in node) for (const { type } of node.operationTypes ?? []) used.push(type);
  if ("arguments" in node) for (const { type } of node.arguments ?? []) used.push(namedTypeOf(type));
  for (const field of ("fields" in node && node.fields) || []) {
    used.push(namedTypeOf(field.type));
    if ("arguments" in field) for (const { type } of field.arguments ?? []) used.push(namedTypeOf(type));
  }
  return used;
}
