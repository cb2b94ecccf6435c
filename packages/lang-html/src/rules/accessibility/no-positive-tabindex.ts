import { defineRule } from "../../define-rule.js";
import { tabIndexOf } from "../../facts/interaction.js";
import { replaceValue } from "../../tree/attributes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `tabindex` above 0",
      why: "It puts the element before all others in the tab order, whatever the page shows.",
      bad: ['<input tabindex="2">'],
      good: ['<div tabindex="0"></div>'],
    },
    hasSuggestions: true,
    messages: { positive: "A positive tabindex takes this element out of the page's order.", useZero: "Use 0." },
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
