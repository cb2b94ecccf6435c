import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a class that an element already has",
      why: "The second does nothing, and is often a slip for another class.",
      bad: ['<p class="note wide note"></p>'],
      good: ['<p class="note wide"></p>'],
    },
    fixable: "code",
    messages: { repeated: 'The class "{{name}}" is already in this list.' },
  },
  create(context) {
    const {
      text,
      parserServices: { holes },
    } = context.sourceCode;
    return {
      Attribute({ name, valueRange }) {
        if (name !== "class" || !valueRange) return;
        const start = valueRange[0];
        const seen = new Set<string>();
        let previousEnd = start;
        for (const { index, 0: word } of text.slice(...valueRange).matchAll(/[^\t\n\f\r ]+/g)) {
          const end = start + index + word.length;
          const removal: Range = [previousEnd, end];
          previousEnd = end;
          // Classes on both sides of a hole may be alternatives.
          if (holes.overlap(start + index, end)) seen.clear();
          else if (!seen.has(word)) seen.add(word);
          else
            context.report({
              range: [start + index, end],
              messageId: "repeated",
              data: { name: word },
              fix: (fixer) => fixer.removeRange(removal),
            });
        }
      },
    };
  },
});
