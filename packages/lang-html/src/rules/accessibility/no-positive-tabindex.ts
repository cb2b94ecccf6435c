import { defineRule } from "../../define-rule.js";
import { tabIndexOf } from "../../facts/interaction.js";
import { replaceValue } from "../../tree/attributes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `tabindex` above 0",
      why: "A positive value moves the element to the front of the tab order, wherever it is on the page.",
      bad: ['<input tabindex="2">'],
      good: ['<div tabindex="0"></div>'],
    },
    hasSuggestions: true,
    messages: {
      positive: "A positive `tabindex` makes the tab order differ from the order of the page.",
      useZero: 'Use `tabindex="0"`.',
    },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "tabindex" || (tabIndexOf(node.parent) ?? 0) <= 0) return;
        context.report({
          node,
          messageId: "positive",
          suggest: [{ messageId: "useZero", fix: (fixer) => replaceValue(fixer, node, "0") }],
        });
      },
    };
  },
});
