import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `accesskey`",
      why: "The keyboard shortcuts that it defines can conflict with those of browsers and screen readers.",
      bad: ['<button accesskey="s">Save</button>'],
      good: ["<button>Save</button>"],
    },
    messages: { accesskey: "`accesskey` may conflict with the keyboard shortcuts of screen readers. Remove it." },
  },
  create(context) {
    return {
      Attribute({ name, nameRange }) {
        if (name === "accesskey") context.report({ range: nameRange, messageId: "accesskey" });
      },
    };
  },
});
