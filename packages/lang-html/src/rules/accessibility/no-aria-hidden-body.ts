import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `aria-hidden` on `<body>`",
      why: "It hides the whole page from screen readers.",
      bad: ['<body aria-hidden="true"></body>'],
      good: ["<body></body>"],
      recommended: true,
    },
    messages: { hidden: "`aria-hidden` on `<body>` hides the whole page from assistive technology." },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "aria-hidden" || node.parent.name !== "body" || node.hasDynamicValue) return;
        if (node.value.toLowerCase() !== "false") context.report({ node, messageId: "hidden" });
      },
    };
  },
});
