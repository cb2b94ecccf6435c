import { hasFrontMatterTitle, TITLE_KEY, titleOptions } from "../../analysis/headings.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow headings that skip a level",
      why: "Screen readers and tables of contents build an outline from the levels, and a skipped level leaves a gap in it.",
      bad: ["# Shop\n\n### Prices", "---\ntitle: Shop\n---\n\n### Prices"],
      good: ["# Shop\n\n## Prices\n\n### Discounts\n\n## Orders"],
    },
    schema: titleOptions,
    defaultOptions: [{ frontmatterTitle: TITLE_KEY }],
    messages: { skipped: "A heading of level {{depth}} follows one of level {{previous}}. Use level {{expected}}." },
  },
  create(context) {
    let previous = hasFrontMatterTitle(context.sourceCode, context.options[0].frontmatterTitle) ? 1 : Infinity;
    return {
      heading(node) {
        const { depth } = node;
        const expected = previous + 1;
        if (depth > expected) context.report({ node, messageId: "skipped", data: { depth, previous, expected } });
        previous = depth;
      },
    };
  },
});
