import { defineRule } from "../../define-rule.js";
import { ABSTRACT_ROLES } from "../../facts/aria.js";
import { wordsOf } from "../../facts/words.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow abstract ARIA roles",
      why: "Abstract roles exist only to organize the ARIA specification, and browsers ignore them.",
      bad: ['<div role="widget"></div>'],
      good: ['<div role="slider"></div>'],
    },
    messages: { abstract: "`{{role}}` is an abstract role, which browsers ignore. Use a more specific role." },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "role" || node.hasDynamicValue) return;
        const role = wordsOf(node.value.toLowerCase()).find((word) => ABSTRACT_ROLES.has(word));
        if (role) context.report({ node, messageId: "abstract", data: { role } });
      },
    };
  },
});
