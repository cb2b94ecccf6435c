import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `accesskey`",
      why: "Its shortcuts clash with those of browsers and screen readers.",
      bad: ['<button accesskey="s">Save</button>'],
      good: ["<button>Save</button>"],
    },
    messages: { accesskey: '"accesskey" may clash with the shortcuts of assistive technology.' },
  },
  create(context) {
    return {
      Attribute({ name, nameRange }) {
        if (name === "accesskey") context.report({ range: nameRange, messageId: "accesskey" });
      },
    };
  },
});
