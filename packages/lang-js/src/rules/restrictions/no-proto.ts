import { defineRule } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `__proto__` property",
      why: "`__proto__` is deprecated. It is missing in some runtimes, and on objects that have no prototype.",
      bad: ["const base = shape.__proto__;"],
      good: ["const base = Object.getPrototypeOf(shape);"],
    },
    messages: { deprecated: "Use `Object.getPrototypeOf` or `Object.setPrototypeOf` instead of `__proto__`." },
  },
  create(context) {
    return {
      MemberExpression(node) {
        if (staticPropertyName(node) === "__proto__") context.report({ node, messageId: "deprecated" });
      },
      ObjectPattern({ properties }) {
        for (const property of properties) {
          if (property.type !== "Property" || staticPropertyName(property) !== "__proto__") continue;
          context.report({ node: property.key, messageId: "deprecated" });
        }
      },
    };
  },
});
