import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `${…}` in a string in quotes",
      why: "Only a template fills in placeholders. In quotes they stay as they are written.",
      bad: ['const greeting = "Hello, ${name}";'],
      good: ["const greeting = `Hello, ${name}`;"],
    },
    messages: { placeholder: "This placeholder is not filled in. Did you mean backquotes?" },
  },
  create(context) {
    return {
      Literal(node) {
        if (typeof node.value === "string" && hasPlaceholder(node.value))
          context.report({ node, messageId: "placeholder" });
      },
    };
  },
});

function hasPlaceholder(text: string): boolean {
  const opener = text.search(/\$\{[^}]/);
  return opener >= 0 && text.includes("}", opener);
}
