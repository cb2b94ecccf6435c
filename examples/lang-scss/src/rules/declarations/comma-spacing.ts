import { defineRule } from "../../define-rule.js";
import type { Token } from "../../syntax/lexer.js";
import { is } from "../../syntax/sheet.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one space or a line break after a comma, and no space before it",
      why: "Lists, arguments and selectors then read alike everywhere.",
      bad: ["a { color: rgb(0,0 , 0); }"],
      good: ['a,\nb { color: rgb(0, 0, 0); content: "a,b"; }'],
    },
    fixable: "whitespace",
    messages: { before: "Remove the space before the comma.", after: "Put one space after the comma." },
  },
  create(context) {
    const { sourceCode } = context;

    function check(comma: Token, start: number, end: number, messageId: "before" | "after"): void {
      const wanted = messageId === "after" ? " " : "";
      const gap = sourceCode.text.slice(start, end);
      if (gap === wanted || /[\r\n]/.test(gap)) return;
      context.report({ node: comma, messageId, fix: (fixer) => fixer.replaceTextRange([start, end], wanted) });
    }

    return {
      Stylesheet() {
        for (const comma of sourceCode.tokens.filter((token) => is(token, ","))) {
          const before = sourceCode.getTokenBefore(comma, { includeComments: true });
          const after = sourceCode.getTokenAfter(comma, { includeComments: true });
          if (before && before.value !== ",") check(comma, before.range[1], comma.range[0], "before");
          // A comment at the end of a line may be aligned with others.
          const endsList =
            !after || after.type === "Line" || (after.type === "Punctuator" && ")];".includes(after.value));
          if (!endsList) check(comma, comma.range[1], after.range[0], "after");
        }
      },
    };
  },
});
