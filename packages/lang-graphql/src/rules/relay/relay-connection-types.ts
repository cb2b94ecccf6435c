import { isTypeDefinitionNode, isTypeExtensionNode, Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import { isList, requiredTypeName, findNamed, hasHole } from "../../syntax/nodes.js";
import { nameOf } from "../repeats.js";
import type { ObjectTypeNode } from "../schema/root-types.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require connection types to have the shape that Relay expects",
      why: "Relay expects each type whose name ends in `Connection` to be an object type with the fields `edges` and `pageInfo`.",
      bad: ["type PostConnection { posts: [Post] }"],
      good: ["type PostConnection { edges: [PostEdge], pageInfo: PageInfo! }"],
    },
    messages: {
      notObject: "A type whose name ends in `Connection` must be an object type.",
      suffix: "The name of a type with `edges` and `pageInfo` must end in `Connection`.",
      missing: "A connection needs the field `{{name}}`.",
      edges: "The field `edges` must be a list.",
      pageInfo: "The field `pageInfo` must have the type `PageInfo!`.",
    },
  },
  create(context) {
    function checkObject(node: ObjectTypeNode): void {
      const edges = findNamed(node.fields, "edges");
      const pageInfo = findNamed(node.fields, "pageInfo");
      if (!nameOf(node).endsWith("Connection")) {
        if (edges && pageInfo) context.report({ node: node.name, messageId: "suffix" });
        return;
      }
      if (edges && !isList(edges.type)) context.report({ node: edges.type, messageId: "edges" });
      if (pageInfo && requiredTypeName(pageInfo.type) !== "PageInfo")
        context.report({ node: pageInfo.type, messageId: "pageInfo" });
      if (node.kind === Kind.OBJECT_TYPE_EXTENSION || hasHole(node)) return;
      if (!edges) context.report({ node: node.name, messageId: "missing", data: { name: "edges" } });
      if (!pageInfo) context.report({ node: node.name, messageId: "missing", data: { name: "pageInfo" } });
    }

    return {
      Document({ definitions }) {
        for (const node of definitions) {
          if (node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION) checkObject(node);
          else if ((isTypeDefinitionNode(node) || isTypeExtensionNode(node)) && nameOf(node).endsWith("Connection")) {
            context.report({ node: node.name, messageId: "notObject" });
          }
        }
      },
    };
  },
});
