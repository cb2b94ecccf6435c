import { defineRule } from "../../define-rule.js";
import { comparedWithNull, strictNullishCheck } from "../../helpers/syntax/null-comparisons.js";
import { operatorRange } from "../../helpers/syntax/operators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comparing with `null` by `==` or `!=`",
      why: "The comparison also matches `undefined`, and a reader cannot tell whether that is meant.",
      bad: ["if (user == null) logIn();"],
      good: ["if (user === null) logIn();"],
    },
    hasSuggestions: true,
    messages: {
      loose: "`{{operator}}` treats `null` and `undefined` as equal. Use a strict comparison.",
      strict: "Change the meaning: test for `null` only.",
      nullish: "Keep the meaning: write one strict test for `null` and one for `undefined`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        const { operator } = node;
        if ((operator !== "==" && operator !== "!=") || !comparedWithNull(node)) return;
        const nullish = strictNullishCheck(sourceCode, node);
        context.report({
          node,
          messageId: "loose",
          data: { operator },
          suggest: [
            { messageId: "nullish", fix: (fixer) => (nullish ? fixer.replaceText(node, nullish) : null) },
            {
              messageId: "strict",
              fix: (fixer) => fixer.replaceTextRange(operatorRange(sourceCode, node), `${operator}=`),
            },
          ],
        });
      },
    };
  },
});
