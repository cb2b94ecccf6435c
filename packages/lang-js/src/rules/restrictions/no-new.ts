import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `new` whose result is thrown away",
      why: "A constructor that is called for its side effects alone hides them. A function says what it does.",
      bad: ["new Tooltip(button);"],
      good: ["const tooltip = new Tooltip(button);"],
    },
    messages: { discarded: "The object that this creates is never used." },
  },
  create(context) {
    return {
      NewExpression({ parent }) {
        if (parent.type === "ExpressionStatement") context.report({ node: parent, messageId: "discarded" });
      },
    };
  },
});
