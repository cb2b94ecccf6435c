import { defineRule } from "../../define-rule.js";
import { findNamed, hasHole } from "../../syntax/nodes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require an object type with `@oneOf` to have the fields `ok` and `error`",
      why: "Clients can then treat every result alike.",
      bad: ["type Result @oneOf { user: User, error: Error }"],
      good: ["type Result @oneOf { ok: User, error: Error }"],
    },
    messages: { missing: "The type `{{type}}` has `@oneOf`, so it needs the field `{{field}}`." },
  },
  create(context) {
    return {
      ObjectTypeDefinition(node) {
        if (!findNamed(node.directives, "oneOf") || hasHole(node)) return;
        for (const field of ["ok", "error"]) {
          if (!findNamed(node.fields, field))
            context.report({ node: node.name, messageId: "missing", data: { type: node.name.value, field } });
        }
      },
    };
  },
});
