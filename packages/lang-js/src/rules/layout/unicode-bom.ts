import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or forbid a byte-order mark",
      why: "UTF-8 does not need a byte-order mark. Some tools fail on one, and others need it to detect the encoding.",
      bad: ["\uFEFFstart();", { code: "start();", options: ["always"] }],
      good: ["start();"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.enum(["always", "never"]).check(z.describe("`always` requires a byte-order mark, and `never` disallows it.")),
    ]),
    defaultOptions: ["never"],
    messages: { always: "Start the file with a byte-order mark.", never: "Remove the byte-order mark." },
  },
  create(context) {
    const [style] = context.options;
    return {
      Program() {
        const { hasBOM } = context.sourceCode;
        // A script in a page has no first byte of its own.
        if (hasBOM === (style === "always") || context.filename !== context.physicalFilename) return;
        context.report({
          loc: { line: 1, column: 0 },
          messageId: style,
          fix: (fixer) => (hasBOM ? fixer.removeRange([-1, 0]) : fixer.insertTextBeforeRange([0, 0], "\uFEFF")),
        });
      },
    };
  },
});
