import { defineRule } from "../../define-rule.js";
import { keyOf } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a key that is empty or all white space",
      why: "Such a key is usually left over from an unfinished edit, and many tools cannot refer to it.",
      bad: ['{ "": 1 }', '{ " \\t": 1 }'],
      good: ['{ "name": "" }'],
      recommended: true,
    },
    messages: { blank: "This key is blank. Give it a name." },
  },
  create(context) {
    return {
      property(node) {
        const key = keyOf(node);
        if (key.value.trim() === "") context.report({ node: key, messageId: "blank" });
      },
    };
  },
});
