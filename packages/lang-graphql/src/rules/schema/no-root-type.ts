import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { asSchema } from "../examples.js";
import { removal } from "../removal.js";
import { operationOfRoot, onObjectType } from "./root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the mutation type, the subscription type, or both",
      why: "A schema may have to stay read-only, or its transport may not support subscriptions.",
      bad: [asSchema("type Query { id: ID }\ntype Mutation { reset: ID }", [{ disallow: ["mutation"] }])],
      good: [asSchema("type Query { id: ID }", [{ disallow: ["mutation"] }])],
    },
    messages: { disallowed: "This schema must not have a {{operation}} type.", remove: "Remove the type." },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        disallow: z
          .array(z.enum(["mutation", "subscription"]))
          .check(z.minLength(1))
          .check(z.describe("The root types that the schema must not have: `mutation`, `subscription`, or both.")),
      }),
    ]),
  },
  create(context) {
    const schema = context.sourceCode.parserServices.requireSchema();
    if (!schema) return {};
    const [{ disallow }] = context.options;
    return onObjectType((node) => {
      const operation = disallow.find((operation) => operation === operationOfRoot(schema, node.name.value));
      if (!operation) return;
      context.report({
        node: node.name,
        messageId: "disallowed",
        data: { operation },
        suggest: [{ messageId: "remove", fix: removal(node) }],
      });
    });
  },
});
