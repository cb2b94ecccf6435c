import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a second `schema` definition in a document",
      why: "A schema can have only one such definition. Use `extend schema` to add more root types.",
      bad: ["schema { query: Query }\nschema { mutation: Mutation }"],
      good: ["schema { query: Query }\nextend schema { mutation: Mutation }"],
      recommended: true,
    },
    messages: { second: "The schema is already defined. Use `extend schema`." },
  },
  create(context) {
    let count = 0;
    return {
      SchemaDefinition(node) {
        if (++count > 1) context.report({ range: headOf(node), messageId: "second" });
      },
    };
  },
});
