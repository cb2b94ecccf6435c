import type { CodePathSegment } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    languages: ["scss"],
    docs: {
      description: "Require every route through a function to end in `@return` or `@error`",
      why: "Sass stops with an error when a call reaches the end of a function.",
      bad: ["@function sign($n) { @if $n < 0 { @return -1; } }"],
      good: ["@function sign($n) { @if $n < 0 { @return -1; } @else { @return 1; } }"],
      recommended: true,
    },
    messages: { open: 'The function "{{name}}" can end without @return.' },
  },
  create(context) {
    const current = new Set<CodePathSegment>();
    const paths: CodePathSegment[][] = [];
    return {
      onCodePathStart() {
        paths.push([...current]);
        current.clear();
      },
      onCodePathEnd: () => paths.pop()!.forEach((segment) => current.add(segment)),
      onCodePathSegmentStart: (segment) => void current.add(segment),
      onCodePathSegmentEnd: (segment) => void current.delete(segment),
      "Function:exit"(node) {
        const name = context.sourceCode.parserServices.headOf(node)[1];
        // A name with two hyphens is that of a CSS function, which has a `result` instead.
        if (current.size === 0 || !name || name.value.startsWith("--")) return;
        context.report({ node: name, messageId: "open", data: { name: name.value } });
      },
    };
  },
});
