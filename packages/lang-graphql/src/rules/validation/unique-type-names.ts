import { isTypeDefinitionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { repeatsIn, nameOf } from "../repeats.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow defining a type twice in a document",
      why: "A name can stand for only one type. Use `extend` to add fields to a type.",
      bad: ["type User { id: ID }\ntype User { name: String }"],
      good: ["type User { id: ID }\nextend type User { name: String }"],
      recommended: true,
    },
    messages: { repeated: "A type named `{{name}}` is already defined." },
  },
  create(context) {
    return {
      Document({ definitions }) {
        for (const [{ name }] of repeatsIn(definitions.filter(isTypeDefinitionNode), nameOf)) {
          context.report({ node: name, messageId: "repeated", data: { name: name.value } });
        }
      },
    };
  },
});
