import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `new` whose result is thrown away",
      why: "Readers do not expect a constructor to be called only for its side effects. A function's name can say what it does.",
      bad: ["new Tooltip(button);"],
      good: ["const tooltip = new Tooltip(button);"],
    },
    messages: { discarded: "The object that this `new` creates is never used." },
  },
  create(context) {
    return {
      NewExpression({ parent }) {
        if (parent.type === "ExpressionStatement") context.report({ node: parent, messageId: "discarded" });
      },
    };
  },
});
