import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `!` at the end of an optional chain",
      why: "The chain is there because the value may be undefined, and the assertion denies it.",
      bad: ["user?.name!;", "(user?.name)!.length;"],
      good: ["user?.name;", "user?.name!.length;"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: { asserted: 'An optional chain can give undefined, which this "!" hides.', remove: 'Remove the "!".' },
  },
  create(context) {
    return {
      TSNonNullExpression({ expression, parent, range }) {
        const chain = [expression, parent].find(({ type }) => type === "ChainExpression");
        if (!chain) return;
        context.report({
          node: chain,
          messageId: "asserted",
          suggest: [{ messageId: "remove", fix: (fixer) => fixer.removeRange([range[1] - 1, range[1]]) }],
        });
      },
    };
  },
});
