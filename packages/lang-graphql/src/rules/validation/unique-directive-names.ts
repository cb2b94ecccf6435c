import { defineRule } from "../../define-rule.js";
import { repeatsIn, nameOf } from "../repeats.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow defining a directive twice in a document",
      why: "A schema with both definitions cannot be built.",
      bad: ["directive @auth on FIELD\ndirective @auth on OBJECT"],
      good: ["directive @auth on FIELD | OBJECT"],
      recommended: true,
    },
    messages: { repeated: "The directive `@{{name}}` is already defined." },
  },
  create(context) {
    return {
      Document() {
        for (const [{ name }] of repeatsIn(context.sourceCode.getNodesOfType("DirectiveDefinition"), nameOf)) {
          context.report({ node: name, messageId: "repeated", data: { name: name.value } });
        }
      },
    };
  },
});
