import { defineRule } from "../../define-rule.js";
import { headingLevelOf } from "../../facts/elements.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow skipping a heading level, as from `<h1>` to `<h3>`",
      why: "A gap makes screen reader users look for a section that is not there.",
      bad: ["<h1>Drinks</h1> <h3>Teas</h3>"],
      good: ["<h1>Drinks</h1> <h2>Teas</h2>"],
    },
    messages: {
      skipped: "This `<h{{level}}>` follows an `<h{{previous}}>`, so it skips a level. Use `<h{{expected}}>`.",
    },
  },
  create(context) {
    let previous: number | undefined;
    // A hole between two headings may hold the levels between them. One in a heading is its text.
    let headingEnd = 0;
    return {
      Text({ hasDynamicValue, range }) {
        if (hasDynamicValue && range[0] >= headingEnd) previous = undefined;
      },
      Element(element) {
        if (element.hasDynamicName) previous = undefined;
        const level = headingLevelOf(element);
        if (!level) return;
        if (previous && level > previous + 1) {
          context.report({
            range: openingOf(element),
            messageId: "skipped",
            data: { level, previous, expected: previous + 1 },
          });
        }
        previous = level;
        headingEnd = element.range[1];
      },
    };
  },
});
