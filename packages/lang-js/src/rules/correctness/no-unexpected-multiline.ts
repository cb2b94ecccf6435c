import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

const REGEX_FLAGS = /^[dgimsuvy]+(?![\p{ID_Continue}$\\])/u;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a line that looks like a new statement but continues the one before",
      why: "No semicolon is implied before `(`, `[`, a backquote or `/`, so the two lines run as one expression.",
      bad: ["const first = second\n[1, 2].forEach(print);"],
      good: ["const first = second;\n[1, 2].forEach(print);"],
      recommended: true,
    },
    messages: { continues: "This continues the line before, as {{what}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;

    function checkGap(from: number, to: number, what: string): void {
      if (from !== to && LINE_BREAK.test(text.slice(from, to)))
        context.report({ range: [to, to + 1], messageId: "continues", data: { what } });
    }

    function checkAfter(node: Node, opener: string, what: string): void {
      if (text[node.range[1]] === opener && opener !== "/") return;
      const [, end] = rangeWithParentheses(sourceCode, node);
      checkGap(end, nextTokenStart(sourceCode, end), what);
    }

    return {
      CallExpression(node) {
        if (node.arguments.length > 0 && !node.optional) checkAfter(node.callee, "(", "a call");
      },
      MemberExpression(node) {
        if (node.computed && !node.optional) checkAfter(node.object, "[", "a property access");
      },
      TaggedTemplateExpression({ quasi: { range } }) {
        checkGap(previousTokenEnd(sourceCode, range[0]), range[0], "a tagged template");
      },
      BinaryExpression({ left, operator, right }) {
        if (operator !== "/" || left.type !== "BinaryExpression" || left.operator !== "/") return;
        const afterSlash = indexOfCode(sourceCode, "/", left.range[1]) + 1;
        if (REGEX_FLAGS.test(text.slice(afterSlash, right.range[1]))) checkAfter(left.left, "/", "a division");
      },
    };
  },
});
