import { isExecutableDefinitionNode, isInterfaceType, Kind, type ASTNode, type GraphQLSchema } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { typesIn } from "../../analysis/type-info.js";
import type { DocumentIndex } from "../../project/document-index.js";
import { hasTypeSystem } from "../../project/load-schema.js";
import { hasHole } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { removal } from "../removal.js";
import { nameOf } from "../repeats.js";
import { collectMatches } from "../selectors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a field that no operation or fragment of the project selects",
      why: "If the project contains all clients of the schema, such a field is dead code.",
      bad: [asSchema("type Query { id: ID, name: String }", [], "{ id }")],
      good: [asSchema("type Query { id: ID, name: String }", [], "{ id, name }")],
    },
    messages: { unused: "No operation or fragment selects the field `{{field}}`.", remove: "Remove the field." },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        ignoredFieldSelectors: z
          .array(z.string())
          .check(z.describe("Selectors for fields that may be unused, such as `[parent.name.value=PageInfo]`.")),
      }),
    ]),
    defaultOptions: [{ ignoredFieldSelectors: [] }],
  },
  create(context) {
    const { sourceCode } = context;
    const services = sourceCode.parserServices;
    const schema = services.requireSchema();
    if (!schema || !hasTypeSystem(services.document)) return {};
    const ignored = new Set<ASTNode>();
    return {
      ...collectMatches(context.options[0].ignoredFieldSelectors, ignored),
      "Document:exit"() {
        const used = usedFields(services.siblings.index, schema);
        for (const node of sourceCode.getNodesOfType("FieldDefinition")) {
          const type = nameOf(node.parent);
          const field = `${type}.${nameOf(node)}`;
          if (used.has(field) || used.has(`${type}.*`) || ignored.has(node)) continue;
          context.report({
            node: node.name,
            messageId: "unused",
            data: { field },
            suggest: [{ messageId: "remove", fix: removal(node) }],
          });
        }
      },
    };
  },
});

const known = new WeakMap<DocumentIndex, { schema: GraphQLSchema; used: Set<string> }>();

/** As `Type.field`, or `Type.*` where an interpolation may select any. An interface's field is used in its types too. */
function usedFields(index: DocumentIndex, schema: GraphQLSchema): Set<string> {
  const cached = known.get(index);
  if (cached?.schema === schema) return cached.used;

  const used = new Set<string>();
  const selected = new Set<string>();
  for (const { ast } of index.documents) {
    if (!ast.definitions.some(isExecutableDefinitionNode)) continue;
    for (const [node, { parentType }] of typesIn(ast, schema)) {
      if (node.kind !== Kind.FIELD || !parentType) continue;
      const name = hasHole(node.name) ? "*" : nameOf(node);
      if (selected.has(`${parentType.name}.${name}`)) continue;
      selected.add(`${parentType.name}.${name}`);
      const { objects = [], interfaces = [] } = isInterfaceType(parentType)
        ? schema.getImplementations(parentType)
        : {};
      for (const type of [parentType, ...objects, ...interfaces]) used.add(`${type.name}.${name}`);
    }
  }
  known.set(index, { schema, used });
  return used;
}
