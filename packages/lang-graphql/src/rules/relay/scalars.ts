import { isScalarType, isTypeDefinitionNode, Kind, type TypeNode } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";
import { findNamed, nullableOf } from "../../syntax/nodes.js";

/** Whether a type is a scalar, nullable or not. A type that is nowhere to be seen may be one. */
export function mayBeScalar(type: TypeNode, { schema, document }: GraphQLServices): boolean {
  const named = nullableOf(type);
  if (named.kind !== Kind.NAMED_TYPE) return false;
  const known = schema?.getType(named.name.value);
  if (known) return isScalarType(known);
  const local = findNamed(document.ast.definitions.filter(isTypeDefinitionNode), named.name.value);
  return !local || local.kind === Kind.SCALAR_TYPE_DEFINITION;
}
