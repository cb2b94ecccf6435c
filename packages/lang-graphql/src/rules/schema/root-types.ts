import type { Listeners } from "@polyglint/core";
import { OperationTypeNode } from "graphql";
import type { GraphQLSchema, ObjectTypeDefinitionNode, ObjectTypeExtensionNode } from "graphql";
import type { GraphQLSyntax } from "../../define-rule.js";

export type ObjectTypeNode = ObjectTypeDefinitionNode | ObjectTypeExtensionNode;

/** The kind of operation whose root type has this name. */
export function operationOfRoot(schema: GraphQLSchema, name: string): `${OperationTypeNode}` | undefined {
  return Object.values(OperationTypeNode).find((operation) => schema.getRootType(operation)?.name === name);
}

export function onObjectType(listener: (node: ObjectTypeNode) => void): Listeners<GraphQLSyntax> {
  return { ObjectTypeDefinition: listener, ObjectTypeExtension: listener };
}
