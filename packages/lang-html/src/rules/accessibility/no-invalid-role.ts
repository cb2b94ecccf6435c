import { defineRule } from "../../define-rule.js";
import { ROLES } from "../../facts/aria.js";
import { isComponent } from "../../facts/elements.js";
import { isTabStop } from "../../facts/interaction.js";
import { setOf, wordsOf } from "../../facts/words.js";

const EMBEDDED = setOf("embed iframe");

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow roles that do not exist, or that have no effect on their element",
      why: "Browsers ignore them, so the element is announced as something else.",
      bad: ['<div role="buton"></div>', '<button role="presentation">Buy</button>'],
      good: ['<div role="button"></div>', '<table role="presentation"></table>'],
      recommended: true,
    },
    messages: {
      empty: "The `role` attribute is empty.",
      unknown: "`{{role}}` is not an ARIA role that an element can have.",
      focusable: 'Browsers ignore `role="{{role}}"` on a focusable element.',
    },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "role" || node.hasDynamicValue || isComponent(node.parent)) return;
        const roles = wordsOf(node.value.toLowerCase());
        const [role] = roles;
        const unknown = roles.find((each) => !ROLES.has(each));
        if (!role) context.report({ node, messageId: "empty" });
        else if (unknown) context.report({ node, messageId: "unknown", data: { role: unknown } });
        // ARIA in HTML allows these two on frames and embedded content.
        else if (
          (role === "none" || role === "presentation") &&
          !EMBEDDED.has(node.parent.name) &&
          isTabStop(node.parent)
        ) {
          context.report({ node, messageId: "focusable", data: { role } });
        }
      },
    };
  },
});
