import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `:nth-child()` and its like with a formula that no element can match",
      why: "Positions count from 1, so a formula that gives no positive number selects nothing.",
      bad: ["tr:nth-child(0) { color: gray; }", "tr:nth-of-type(-2n) { color: gray; }"],
      good: ["tr:nth-child(1) { color: gray; }", "tr:nth-of-type(-n + 3) { color: gray; }"],
      recommended: true,
    },
    messages: { unmatchable: "`{{selector}}` matches no element, because positions count from 1." },
  },
  create: (context) => ({
    PseudoClassSelector(node) {
      const { argument } = node;
      if (argument?.type !== "Nth" || argument.a > 0 || argument.b > 0) return;
      const selector = context.sourceCode.getText(node).replace(/\s+/g, " ");
      context.report({ node, messageId: "unmatchable", data: { selector } });
    },
  }),
});
