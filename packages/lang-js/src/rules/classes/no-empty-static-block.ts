import { defineRule } from "../../define-rule.js";
import { reportEmptyBraces } from "../../helpers/fixes/empty-braces.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an empty static block",
      why: "It does nothing, and a reader cannot tell whether code is missing.",
      bad: ["class Pool { static {} }"],
      good: ["class Pool { static { Pool.size = 4; } }"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      empty: "This static block is empty. Remove it, or add a comment that says why it is empty.",
      addComment: "Add a comment to the block.",
    },
  },
  create(context) {
    return {
      StaticBlock(node) {
        if (node.body.length === 0) reportEmptyBraces(context, node);
      },
    };
  },
});
