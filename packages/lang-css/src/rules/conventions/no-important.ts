import { defineRule } from "../../define-rule.js";
import { ownerOf } from "../../syntax/queries.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `!important`",
      why: "Only another `!important` can override it, so it spreads. In a keyframe it makes browsers drop the declaration.",
      bad: ["p { margin: 0 !important; }"],
      good: ["main p { margin: 0; }"],
    },
    hasSuggestions: true,
    messages: {
      important: "Avoid `!important`. Use a more specific selector or a later layer.",
      inKeyframe: "Browsers ignore a declaration with `!important` in a keyframe.",
      remove: "Remove `!important`.",
    },
  },
  create: (context) => ({
    Declaration(node) {
      const { important: range, value } = node;
      if (!range) return;
      const gap = context.sourceCode.text.slice(value.range[1], range[0]);
      const start = value.range[1] + gap.trimEnd().length;
      context.report({
        range,
        messageId: ownerOf(node)?.type === "Keyframe" ? "inKeyframe" : "important",
        suggest: [
          { messageId: "remove", fix: (fixer) => fixer.removeRange([gap.includes("//") ? range[0] : start, range[1]]) },
        ],
      });
    },
  }),
});
