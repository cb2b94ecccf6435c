import { isTypeDefinitionNode, isTypeExtensionNode, Kind, type TypeNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { requiredTypeName, findNamed, hasHole } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { nameOf } from "../repeats.js";
import type { ObjectTypeNode } from "../schema/root-types.js";
import { mayBeScalar } from "./scalars.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the type `PageInfo`, in the shape that Relay expects",
      why: "Relay reads `PageInfo` to learn whether there are more pages, and where they start.",
      bad: [asSchema("type PageInfo { hasNextPage: Boolean! }")],
      good: [
        asSchema(
          "type PageInfo { hasPreviousPage: Boolean!, hasNextPage: Boolean!, startCursor: String, endCursor: String }",
        ),
      ],
    },
    messages: {
      absent: "The schema needs the type `PageInfo`.",
      notObject: "Relay selects fields of `PageInfo`, so define it with the keyword `type`.",
      missing: "`PageInfo` needs the field `{{name}}`, with {{expected}}.",
      wrongType: "The field `{{name}}` must have {{expected}}.",
    },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const schema = services.requireSchema();
    if (!schema) return {};

    function checkField(node: ObjectTypeNode, name: string, expected: string, fits: (type: TypeNode) => boolean): void {
      const field = findNamed(node.fields, name);
      if (field && !fits(field.type))
        context.report({ node: field.name, messageId: "wrongType", data: { name, expected } });
      if (field || node.kind === Kind.OBJECT_TYPE_EXTENSION || hasHole(node)) return;
      context.report({ node: node.name, messageId: "missing", data: { name, expected } });
    }

    function checkFields(node: ObjectTypeNode): void {
      for (const name of ["hasPreviousPage", "hasNextPage"]) {
        checkField(node, name, "the type `Boolean!`", (type) => requiredTypeName(type) === "Boolean");
      }
      for (const name of ["startCursor", "endCursor"]) {
        checkField(
          node,
          name,
          "a nullable scalar type",
          (type) => type.kind === Kind.NAMED_TYPE && mayBeScalar(type, services),
        );
      }
    }

    return {
      Document({ definitions }) {
        const types = definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node));
        const pageInfos = types.filter((node) => nameOf(node) === "PageInfo");
        for (const node of pageInfos) {
          if (node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION) checkFields(node);
          else context.report({ node: node.name, messageId: "notObject" });
        }
        if (pageInfos.length > 0 || schema.getType("PageInfo")) return;
        // To be reported once, its absence goes to the definition of the query type.
        const query = schema.getQueryType();
        const place = query ? findNamed(types.filter(isTypeDefinitionNode), query.name) : types[0];
        if (place) context.report({ node: place.name, messageId: "absent" });
      },
    };
  },
});
