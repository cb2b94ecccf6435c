import type { Range } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { describeIndentation } from "../../../helpers/text/indentation.js";
import { layOut } from "./lay-out.js";
import { misplacedLines } from "./misplaced-lines.js";
import { defaultOptions, schema } from "./options.js";
import { Plan } from "./plan.js";
import { TokenTable } from "./token-table.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require each line to be indented by its depth in the code",
      why: "Readers see the structure of code in its indentation, so wrong indentation misleads them.",
      bad: ["if (ready) {\n  start();\n}", { code: "if (ready) {\n    start();\n}", options: ["tab"] }],
      good: ["if (ready) {\n    start();\n}", { code: "if (ready) {\n  start();\n}", options: [2] }],
    },
    fixable: "whitespace",
    schema,
    defaultOptions,
    messages: { misplaced: "This line has {{actual}} where it should have {{expected}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [size, style] = context.options;
    const ignored = new Set<Node>();
    const ignore = (node: Node): void => void ignored.add(node);

    return {
      // Wrapped, so that a selector does not take the key of the listener below.
      ...Object.fromEntries(style.ignoredNodes.map((selector) => [`:matches(${selector})`, ignore])),
      "Program:exit"() {
        const tokens = new TokenTable(sourceCode);
        const plan = new Plan(tokens, size === "tab" ? 1 : size);
        layOut(ignored, { sourceCode, style, tokens, plan });
        const planned = plan.finish(size === "tab" ? "\t" : " ");
        for (const { end, actual, expected } of misplacedLines(planned, tokens, style.ignoreComments)) {
          const range: Range = [end - actual.length, end];
          context.report({
            range,
            messageId: "misplaced",
            data: { actual: describeIndentation(actual), expected: describeIndentation(expected) },
            fix: (fixer) => fixer.replaceTextRange(range, expected),
          });
        }
      },
    };
  },
});
