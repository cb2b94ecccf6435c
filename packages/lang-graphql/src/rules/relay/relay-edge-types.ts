import { getNamedType, isObjectType, Kind, type GraphQLSchema } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf, isList, findNamed, hasHole } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { nameOf } from "../repeats.js";
import { onObjectType } from "../schema/root-types.js";
import { mayBeScalar } from "./scalars.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require edge types to have the shape that Relay expects",
      why: "Relay expects each item in a connection's `edges` to be an object with the fields `node` and `cursor`.",
      bad: [asSchema("type PostConnection { edges: [PostEdge] }\ntype PostEdge { title: String }")],
      good: [asSchema("type PostConnection { edges: [PostEdge] }\ntype PostEdge { node: ID, cursor: String }")],
    },
    messages: {
      notObject: "The items of `edges` must have an object type.",
      missing: "An edge needs the field `{{name}}`.",
      nodeList: "The field `node` must not be a list.",
      cursor: "The field `cursor` must have a scalar type.",
      suffix: "The name of an edge type must end in `Edge`.",
      notNode: "The type of `node` must implement the interface `Node`.",
      otherList: "A list may hold only edge types. Use a connection instead.",
    },
    schema: z.tuple([
      z.strictObject({
        withEdgeSuffix: z.boolean().check(z.describe("Whether the name of an edge type must end in `Edge`.")),
        shouldImplementNode: z
          .boolean()
          .check(z.describe("Whether the type of the field `node` must implement the interface `Node`.")),
        listTypeCanWrapOnlyEdgeType: z
          .boolean()
          .check(z.describe("Whether to report each field that returns a list of anything other than edges.")),
      }),
    ]),
    defaultOptions: [{ withEdgeSuffix: true, shouldImplementNode: true, listTypeCanWrapOnlyEdgeType: true }],
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const schema = services.requireSchema();
    if (!schema) return {};
    const [{ withEdgeSuffix, shouldImplementNode, listTypeCanWrapOnlyEdgeType }] = context.options;
    const edgeTypes = edgeTypesOf(schema);

    return {
      ...onObjectType((edge) => {
        if (!edgeTypes.has(nameOf(edge))) return;
        const node = findNamed(edge.fields, "node");
        const cursor = findNamed(edge.fields, "cursor");
        const nodeType = node && schema.getType(nameOf(namedTypeOf(node.type)));
        if (node && isList(node.type)) {
          context.report({ node: node.name, messageId: "nodeList" });
        } else if (
          shouldImplementNode &&
          isObjectType(nodeType) &&
          !nodeType.getInterfaces().some(({ name }) => name === "Node")
        ) {
          context.report({ node: edge.name, messageId: "notNode" });
        }
        if (cursor && !mayBeScalar(cursor.type, services)) context.report({ node: cursor.name, messageId: "cursor" });

        if (edge.kind === Kind.OBJECT_TYPE_EXTENSION || hasHole(edge)) return;
        if (!node) context.report({ node: edge.name, messageId: "missing", data: { name: "node" } });
        if (!cursor) context.report({ node: edge.name, messageId: "missing", data: { name: "cursor" } });
        if (withEdgeSuffix && !nameOf(edge).endsWith("Edge")) context.report({ node: edge.name, messageId: "suffix" });
      }),
      FieldDefinition({ name, type, parent }) {
        const named = namedTypeOf(type);
        if (listTypeCanWrapOnlyEdgeType && isList(type) && !edgeTypes.has(nameOf(named)))
          context.report({ node: type, messageId: "otherList" });
        const isObject = parent.kind === Kind.OBJECT_TYPE_DEFINITION || parent.kind === Kind.OBJECT_TYPE_EXTENSION;
        if (
          name.value === "edges" &&
          isObject &&
          nameOf(parent).endsWith("Connection") &&
          !isObjectType(schema.getType(nameOf(named)))
        ) {
          context.report({ node: named, messageId: "notObject" });
        }
      },
    };
  },
});

const known = new WeakMap<GraphQLSchema, Set<string>>();

function edgeTypesOf(schema: GraphQLSchema): Set<string> {
  let names = known.get(schema);
  if (!names) {
    const connections = Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .filter(({ name }) => name.endsWith("Connection"));
    const edges = connections.map((type) => getNamedType(type.getFields().edges?.type)).filter(isObjectType);
    known.set(schema, (names = new Set(edges.map(({ name }) => name))));
  }
  return names;
}
