import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { countedLines, skipKeys } from "./counted-lines.js";
import { count, limitOf, settingsOf } from "./limits.js";

const DEFAULT_MAX = 300;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of lines in a file",
      why: "A long file often has several jobs, and is hard to navigate.",
      bad: [{ code: "open();\nread();\nclose();", options: [2] }],
      good: [{ code: "open();\n\nclose();", options: [{ max: 2, skipBlankLines: true }] }],
    },
    schema: z.tuple([
      z
        .union([count, z.strictObject({ max: z.optional(count).check(z.describe("The limit.")), ...skipKeys })])
        .check(z.describe("How many lines a file may have.")),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooLong: "The file has {{lines}} lines, and the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    return {
      Program() {
        const starts = sourceCode.lineStartIndices;
        if (starts.length <= max) return;
        const end = sourceCode.text.length;
        const counted = countedLines(sourceCode, settingsOf(context.options[0]));
        // The break that ends the last line does not open another.
        if (end > 0 && starts.at(-1) === end && counted.at(-1) === starts.length) counted.pop();
        const firstExtra = counted[max];
        if (firstExtra === undefined) return;
        context.report({
          range: [starts[firstExtra - 1]!, end],
          messageId: "tooLong",
          data: { lines: counted.length, max },
        });
      },
    };
  },
});
