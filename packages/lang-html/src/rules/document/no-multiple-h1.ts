import { defineRule } from "../../define-rule.js";
import { openingOf } from "../../tree/elements.js";
import { repeatsAmong } from "../../tree/repeats.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow more than one `<h1>`",
      why: "A single top-level heading tells readers and search engines what the page is about.",
      bad: ["<h1>Teas</h1> <h1>Coffees</h1>"],
      good: ["<h1>Drinks</h1> <h2>Teas</h2>"],
    },
    messages: { multiple: "This page has {{count}} `<h1>` headings. Keep only one." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Document() {
        const headings = sourceCode.getNodesOfType("Element").filter(({ name }) => name === "h1");
        for (const group of repeatsAmong(headings, sourceCode.parserServices.holes, ({ name }) => name)) {
          for (const heading of group) {
            context.report({ range: openingOf(heading), messageId: "multiple", data: { count: group.length } });
          }
        }
      },
    };
  },
});
