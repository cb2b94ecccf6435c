import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `!` at the end of an optional chain",
      why: "`?.` says that the value may be `undefined`, and `!` says that it cannot be. One of the two is wrong.",
      bad: ["user?.name!;", "(user?.name)!.length;"],
      good: ["user?.name;", "user?.name!.length;"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      asserted: "This optional chain can give `undefined`, and the `!` hides that from the compiler.",
      remove: "Remove the `!`.",
    },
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
