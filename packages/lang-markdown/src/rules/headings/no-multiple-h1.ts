import { hasFrontMatterTitle, headingsOf, TITLE_KEY, titleOptions } from "../../analysis/headings.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow more than one heading of level 1",
      why: "The heading of level 1 is the title of the page. Its sections start at level 2.",
      bad: ["# Shop\n\n# Prices", "---\ntitle: Shop\n---\n\n<h1>Prices</h1>"],
      good: ["# Shop\n\n## Prices"],
    },
    schema: titleOptions,
    defaultOptions: [{ frontmatterTitle: TITLE_KEY }],
    messages: { repeated: "The document already has a title. Use a heading of level 2 here." },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      const titles = headingsOf(sourceCode).filter(({ depth }) => depth === 1);
      const allowed = hasFrontMatterTitle(sourceCode, context.options[0].frontmatterTitle) ? 0 : 1;
      for (const { range } of titles.slice(allowed)) context.report({ range, messageId: "repeated" });
    },
  }),
});
