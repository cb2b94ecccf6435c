import { defineRule } from "../../define-rule.js";
import { isTabStop } from "../../facts/interaction.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `aria-hidden` on focusable elements",
      why: "The Tab key then stops at something that a screen reader does not announce.",
      bad: ['<button aria-hidden="true">×</button>'],
      good: ['<button aria-hidden="true" tabindex="-1">×</button>'],
    },
    messages: { focusable: 'The Tab key stops at this hidden element. Add `tabindex="-1"`, or remove `aria-hidden`.' },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "aria-hidden" || node.value.toLowerCase() !== "true" || !isTabStop(node.parent)) return;
        context.report({ node, messageId: "focusable" });
      },
    };
  },
});
