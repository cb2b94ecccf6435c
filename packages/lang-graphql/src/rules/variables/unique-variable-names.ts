import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow declaring a variable twice",
      why: "The server rejects the whole operation.",
      bad: ["query User($id: ID!, $id: ID!) { user(id: $id) { id } }"],
      good: ["query User($id: ID!) { user(id: $id) { id } }"],
      recommended: true,
    },
    messages: { repeated: "The variable `${{name}}` is already declared." },
  },
  create(context) {
    return {
      OperationDefinition(node) {
        for (const { name, defs } of context.sourceCode.getDeclaredVariables(node)) {
          if (defs[1]) context.report({ range: headOf(defs[1]), messageId: "repeated", data: { name } });
        }
      },
    };
  },
});
