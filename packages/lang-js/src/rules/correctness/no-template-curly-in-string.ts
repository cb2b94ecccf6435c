import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `${…}` in an ordinary string",
      why: "Only a template literal fills in placeholders. In an ordinary string, they are plain text.",
      bad: ['const greeting = "Hello, ${name}";'],
      good: ["const greeting = `Hello, ${name}`;"],
    },
    messages: {
      placeholder:
        "This placeholder is not filled in, because the string has quotes. Use backticks to make it a template literal.",
    },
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
