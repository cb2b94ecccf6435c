import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `=` at the start of a regular expression",
      why: "The opening `/=` looks like the operator that divides and assigns.",
      bad: ["const pattern = /=value/;"],
      good: ["const pattern = /[=]value/;"],
    },
    fixable: "code",
    messages: {
      ambiguous: "The start of this regular expression looks like the `/=` operator. Write `[=]` instead of `=`.",
    },
  },
  create(context) {
    return {
      Literal(node) {
        if (!node.regex?.pattern.startsWith("=")) return;
        const [start] = node.range;
        context.report({
          node,
          messageId: "ambiguous",
          fix: (fixer) => fixer.replaceTextRange([start + 1, start + 2], "[=]"),
        });
      },
    };
  },
});
