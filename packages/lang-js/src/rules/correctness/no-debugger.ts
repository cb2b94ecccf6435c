import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `debugger` statements",
      why: "A forgotten `debugger` statement pauses the program for everyone who has developer tools open.",
      bad: ["function total(items) { debugger; return items.length; }"],
      good: ["function total(items) { return items.length; }"],
      recommended: true,
    },
    messages: { leftIn: "Remove this `debugger` statement." },
  },
  create(context) {
    return {
      DebuggerStatement(node) {
        context.report({ node, messageId: "leftIn" });
      },
    };
  },
});
