import { defineRule } from "../../define-rule.js";
import { repeatsIn } from "../repeats.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow naming two root types for one kind of operation",
      why: "A schema has at most one root type for queries, one for mutations and one for subscriptions.",
      bad: ["schema { query: Query, query: Root }"],
      good: ["schema { query: Query, mutation: Mutation }"],
      recommended: true,
    },
    messages: { repeated: "The schema already has a {{operation}} type, `{{name}}`." },
  },
  create(context) {
    return {
      Document() {
        const roots = context.sourceCode.getNodesOfType("OperationTypeDefinition");
        for (const [node, { operation, type }] of repeatsIn(roots, (root) => root.operation)) {
          context.report({ node, messageId: "repeated", data: { operation, name: type.name.value } });
        }
      },
    };
  },
});
