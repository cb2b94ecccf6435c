import { isAbstractType, isCompositeType, Kind } from "graphql";
import type { GraphQLCompositeType, GraphQLObjectType, GraphQLSchema, SelectionSetNode } from "graphql";
import type { GraphQLServices } from "../../../analysis/services.js";
import { hasHole } from "../../../syntax/nodes.js";

/** Some of the object types that a value may have, or all of them, which are not listed: there may be thousands. */
type Types = ReadonlySet<GraphQLObjectType> | "all";

/** Which types get what from one level of a selection set, once its fragments are applied. */
export interface Coverage {
  /** For each of the wanted fields that is selected at all, the types that get it. */
  byField: ReadonlyMap<string, Types>;
  /** The types that get any field but `__typename`. */
  withData: Types;
  /** The object types that a fragment is on. */
  named: ReadonlySet<GraphQLObjectType>;
}

/** A set of types for each key. The sets only grow. */
class TypesByKey<Key> extends Map<Key, Set<GraphQLObjectType> | "all"> {
  /** Returns those of the types that the key did not have, or nothing if it had them all. */
  extend(key: Key, types: Types): Types | undefined {
    const known = this.get(key) ?? new Set();
    if (known === "all") return undefined;
    this.set(key, types === "all" ? types : known);
    if (types === "all") return types;
    const added = [...types].filter((type) => !known.has(type));
    for (const type of added) known.add(type);
    return added.length > 0 ? new Set(added) : undefined;
  }
}

/**
 * Gives nothing if no field can be said to be missing: all types get all that is wanted, or a part is unknown.
 * A fragment is entered again only for types that have not been through it, so cycles and repeats cost nothing.
 */
export function coverageOf(
  start: SelectionSetNode,
  parent: GraphQLCompositeType,
  wanted: readonly string[],
  services: GraphQLServices,
): Coverage | undefined {
  const schema = services.schema!;
  const byField = new TypesByKey<string>();
  const withData = new TypesByKey<null>();
  const entered = new TypesByKey<SelectionSetNode>();
  const named = new Set<GraphQLObjectType>();
  const pending: [SelectionSetNode, Types][] = [[start, "all"]];

  for (const [{ selections }, types] of pending) {
    const fields = selections.filter((node) => node.kind === Kind.FIELD);
    for (const { name, alias = name } of fields) {
      if (hasHole(name) || hasHole(alias)) return undefined;
      for (const field of wanted) if (field === name.value || field === alias.value) byField.extend(field, types);
    }
    if (wanted.every((field) => byField.get(field) === "all")) return undefined;
    if (fields.some(({ name }) => name.value !== "__typename")) withData.extend(null, types);

    for (const node of selections) {
      if (node.kind === Kind.FIELD) continue;
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : services.getFragment(node.name.value);
      const condition = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : parent;
      if (!fragment || !isCompositeType(condition)) return undefined;
      const matching = condition === parent ? types : narrow(types, parent, condition, schema);
      const added = entered.extend(fragment.selectionSet, matching);
      if (!added) continue;
      if (!isAbstractType(condition)) named.add(condition);
      pending.push([fragment.selectionSet, added]);
    }
  }
  return { byField, withData: withData.get(null) ?? new Set(), named };
}

/** The types that two abstract types share. An interface such as `Node` may have thousands. */
const overlaps = new WeakMap<GraphQLSchema, Map<string, Types>>();

/** Those of the types that a fragment on `condition` applies to. */
function narrow(
  types: Types,
  parent: GraphQLCompositeType,
  condition: GraphQLCompositeType,
  schema: GraphQLSchema,
): Types {
  const belongsTo = (owner: GraphQLCompositeType, type: GraphQLObjectType): boolean =>
    isAbstractType(owner) ? schema.isSubType(owner, type) : owner === type;
  if (!isAbstractType(condition)) {
    return new Set((types === "all" ? belongsTo(parent, condition) : types.has(condition)) ? [condition] : []);
  }
  const filter = (candidates: readonly GraphQLObjectType[]): Types => {
    const matching = candidates.filter((type) => belongsTo(condition, type));
    return matching.length === candidates.length ? types : new Set(matching);
  };
  if (types !== "all") return filter([...types]);

  const known = overlaps.get(schema) ?? new Map<string, Types>();
  const key = `${parent.name} ${condition.name}`;
  if (!known.has(key)) overlaps.set(schema, known.set(key, filter(possibleTypesOf(parent, schema))));
  return known.get(key)!;
}

export function possibleTypesOf(type: GraphQLCompositeType, schema: GraphQLSchema): readonly GraphQLObjectType[] {
  return isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
}
