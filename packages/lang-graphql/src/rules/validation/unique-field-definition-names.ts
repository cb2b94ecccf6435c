import { defineRule } from "../../define-rule.js";
import { hasHole } from "../../syntax/nodes.js";
import { repeatsIn } from "../repeats.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow defining a field of a type twice in a document",
      why: "Servers reject the schema, or silently drop one of the two fields.",
      bad: ["type User { id: ID }\nextend type User { id: String }"],
      good: ["type User { id: ID }\nextend type User { name: String }"],
      recommended: true,
    },
    messages: { repeated: "The field `{{name}}` is already defined." },
  },
  create(context) {
    return {
      Document({ definitions }) {
        const fields = definitions.flatMap((type) =>
          "fields" in type && !hasHole(type.name)
            ? (type.fields ?? []).map(({ name }) => ({ node: name, name: `${type.name.value}.${name.value}` }))
            : [],
        );
        for (const [{ node, name }] of repeatsIn(fields, (field) => field.name)) {
          context.report({ node, messageId: "repeated", data: { name } });
        }
      },
    };
  },
});
