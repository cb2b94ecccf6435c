import { defineRule } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `__iterator__` property",
      why: "Only old versions of Firefox supported it. `Symbol.iterator` is the standard.",
      bad: ["List.prototype.__iterator__ = iterate;"],
      good: ["List.prototype[Symbol.iterator] = iterate;"],
    },
    messages: { obsolete: "Use `Symbol.iterator` instead of `__iterator__`." },
  },
  create(context) {
    return {
      MemberExpression(node) {
        if (staticPropertyName(node) === "__iterator__") context.report({ node, messageId: "obsolete" });
      },
    };
  },
});
