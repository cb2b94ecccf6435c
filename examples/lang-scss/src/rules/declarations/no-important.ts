import { defineRule } from "../../define-rule.js";
import { is } from "../../syntax/sheet.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `!important`",
      why: "It overrides the cascade, and only another `!important` can override it.",
      bad: ["a { color: red !important; }"],
      good: ["a { color: red; }"],
    },
    messages: { important: "Use a more specific selector or a later layer in place of !important." },
  },
  create(context) {
    return {
      Declaration(node) {
        const head = context.sourceCode.parserServices.headOf(node);
        const index = head.findLastIndex((token) => is(token, "!"));
        const [bang, word] = [head[index], head[index + 1]];
        if (bang && word?.value.toLowerCase() === "important") {
          context.report({ range: [bang.range[0], word.range[1]], messageId: "important" });
        }
      },
    };
  },
});
