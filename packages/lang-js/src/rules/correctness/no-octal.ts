import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a number with a leading zero",
      why: "`010` is eight, not ten, and a syntax error in strict code.",
      bad: [{ code: "const mode = 0644;", languageOptions: { sourceType: "script" } }],
      good: ["const mode = 0o644;"],
      recommended: true,
    },
    messages: { leadingZero: "Remove the leading zero, or write `0o` for an octal number." },
  },
  create(context) {
    return {
      Literal(node) {
        if (typeof node.value === "number" && /^0\d/.test(node.raw)) context.report({ node, messageId: "leadingZero" });
      },
    };
  },
});
