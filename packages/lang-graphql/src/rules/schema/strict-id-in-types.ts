import type { FieldDefinitionNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { requiredTypeName, hasHole } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { quoteAll } from "../wording.js";
import { operationOfRoot } from "./root-types.js";

const names = z.array(z.string());

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require each object type, except the root types, to have exactly one non-null identifier",
      why: "A client's cache identifies an object by that field.",
      bad: [asSchema("type User { name: String }")],
      good: [asSchema("type User { id: ID!, name: String }")],
    },
    messages: {
      identifier:
        "The type `{{type}}` needs exactly one non-null field {{names}} of the type {{types}}. It has {{count}}.",
    },
    schema: z.tuple([
      z.strictObject({
        acceptedIdNames: names.check(z.describe("The names that the identifier field may have.")),
        acceptedIdTypes: names.check(z.describe("The types that the identifier field may have, without the `!`.")),
        exceptions: z
          .strictObject({
            types: names.check(z.describe("The full names of such types.")),
            suffixes: names.check(z.describe("The endings of their names, such as `Payload`.")),
          })
          .check(z.describe("The types that need no identifier.")),
      }),
    ]),
    defaultOptions: [{ acceptedIdNames: ["id"], acceptedIdTypes: ["ID"], exceptions: { types: [], suffixes: [] } }],
  },
  create(context) {
    const schema = context.sourceCode.parserServices.requireSchema();
    if (!schema) return {};
    const [{ acceptedIdNames, acceptedIdTypes, exceptions }] = context.options;
    const isIdentifier = ({ name, type }: FieldDefinitionNode): boolean =>
      acceptedIdNames.includes(name.value) && acceptedIdTypes.includes(requiredTypeName(type) ?? "");

    return {
      ObjectTypeDefinition(node) {
        const type = node.name.value;
        if (operationOfRoot(schema, type) || hasHole(node)) return;
        if (exceptions.types.includes(type) || exceptions.suffixes.some((suffix) => type.endsWith(suffix))) return;
        const count = node.fields?.filter(isIdentifier).length ?? 0;
        if (count === 1) return;
        const data = { type, count, names: quoteAll(acceptedIdNames, "or"), types: quoteAll(acceptedIdTypes, "or") };
        context.report({ node: node.name, messageId: "identifier", data });
      },
    };
  },
});
