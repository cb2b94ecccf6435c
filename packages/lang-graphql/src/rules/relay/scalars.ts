import { isScalarType, isTypeDefinitionNode, Kind, type DocumentNode, type TypeNode } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";
import { nullableOf } from "../../syntax/nodes.js";

/** Whether a type is a scalar, nullable or not. A type that is nowhere to be seen may be one. */
export function mayBeScalar(type: TypeNode, { schema, document }: GraphQLServices): boolean {
  const named = nullableOf(type);
  if (named.kind !== Kind.NAMED_TYPE) return false;
  const known = schema?.getType(named.name.value);
  if (known) return isScalarType(known);
  return !nonScalarsIn(document.ast).has(named.name.value);
}

const nonScalars = new WeakMap<DocumentNode, Set<string>>();

function nonScalarsIn(ast: DocumentNode): Set<string> {
  let names = nonScalars.get(ast);
  if (!names) {
    const types = ast.definitions.filter(isTypeDefinitionNode);
    names = new Set(types.filter(({ kind }) => kind !== Kind.SCALAR_TYPE_DEFINITION).map(({ name }) => name.value));
    nonScalars.set(ast, names);
  }
  return names;
}
