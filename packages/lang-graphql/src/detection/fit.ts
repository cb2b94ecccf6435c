import { nearestSpelling } from "@polyglint/core";
import { Kind, type ASTNode, type DocumentNode, type GraphQLSchema } from "graphql";
import { typesIn } from "../analysis/type-info.js";
import type { LoadedSchema } from "../project/load-schema.js";
import { findNamed, hasHole } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";

/** Directives that servers define by themselves, and that add nothing to a schema. */
const HARMLESS = /^(?:cacheControl|semanticNonNull|aws_\w+)$/;
/** A document, a definition, a selection set, the field. */
const DEPTH_OF_TOP_FIELD = 4;

const verdicts = new WeakMap<LoadedSchema, boolean>();

/**
 * Whether a server serves more than these definitions: they are a subgraph, they leave something undefined, or they
 * have directives, such as `@model`, from which a framework may generate types, fields and arguments.
 */
export function isPartial(loaded: LoadedSchema): boolean {
  if (!verdicts.has(loaded)) verdicts.set(loaded, hasGaps(loaded));
  return verdicts.get(loaded)!;
}

function hasGaps({ schema, missingTypes, onlyExtended, documents }: LoadedSchema): boolean {
  let hasGap = missingTypes.size > 0 || onlyExtended.size > 0 || !schema.getQueryType();
  hasGap ||= Object.values(schema.getTypeMap()).some(
    (type) => "getFields" in type && Object.keys(type.getFields()).length === 0,
  );
  const check = (node: ASTNode): void => {
    if (node.kind !== Kind.DIRECTIVE) return;
    const name = node.name.value;
    hasGap ||= name === "key" || (!schema.getDirective(name) && !HARMLESS.test(name));
  };
  for (const { ast, holes } of [...documents.values()].flat()) {
    hasGap ||= holes.length > 0;
    for (const node of ast.definitions) if (!("selectionSet" in node)) walk(node, check);
  }
  return hasGap;
}

/**
 * Whether a document seems written for another server. A slip in the spelling is no sign of that. The signs are that
 * it starts only at objects that the schema lacks, or that the schema lacks most of what it selects.
 */
export function isForeign(ast: DocumentNode, schema: GraphQLSchema): boolean {
  const types = typesIn(ast, schema);
  const count = { known: 0, strange: 0, knownStarts: 0, strangeStarts: 0 };
  let depth = 0;
  const enter = (node: ASTNode): void => {
    depth++;
    if (node.kind === Kind.OPERATION_DEFINITION && !schema.getRootType(node.operation)) count.strangeStarts++;
    if (node.kind === Kind.FRAGMENT_DEFINITION && !hasHole(node.typeCondition)) {
      const name = node.typeCondition.name.value;
      if (schema.getType(name) || nearestSpelling(name, Object.keys(schema.getTypeMap()))) count.knownStarts++;
      else count.strangeStarts++;
    }
    if (node.kind !== Kind.FIELD || node.name.value.startsWith("__") || hasHole(node.name)) return;
    const { parentType, field } = types.get(node)!;
    if (!parentType || !("getFields" in parentType) || findNamed(node.directives, "client")) return;
    const isKnown = field ?? nearestSpelling(node.name.value, Object.keys(parentType.getFields()));
    count[isKnown ? "known" : "strange"]++;
    if (depth === DEPTH_OF_TOP_FIELD && node.selectionSet) count[isKnown ? "knownStarts" : "strangeStarts"]++;
  };
  walk(ast, enter, () => depth--);
  return (count.strangeStarts > 0 && count.knownStarts === 0) || count.strange > count.known + 1;
}
