import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a field name that starts with the name of its type",
      why: "The prefix adds nothing, because the type is known wherever the field is used.",
      bad: ["type Invoice { invoiceTotal: Int, dueOn: String }"],
      good: ["type Invoice { total: Int, dueOn: String }"],
    },
    messages: {
      prefixed: "The field `{{name}}` repeats the name of its type, `{{type}}`.",
      rename: "Rename it to `{{rest}}`.",
    },
    hasSuggestions: true,
  },
  create(context) {
    return {
      FieldDefinition({ name: node, parent }) {
        const type = parent.name.value;
        if (!node.value.toLowerCase().startsWith(type.toLowerCase())) return;
        const rest = node.value.slice(type.length).replace(/^_*(\w?)/, (_, initial: string) => initial.toLowerCase());
        context.report({
          node,
          messageId: "prefixed",
          data: { name: node.value, type },
          suggest: /^[a-z]/.test(rest)
            ? [{ messageId: "rename", data: { rest }, fix: (fixer) => fixer.replaceText(node, rest) }]
            : [],
        });
      },
    };
  },
});
