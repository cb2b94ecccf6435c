import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { setOf } from "../../facts/words.js";
import { fixOrSuggest, looksLikeCode } from "../../tree/edits.js";

/** Semantic UI matches phrases, as in `eight wide tablet four wide computer`. These words recur in them. */
const PHRASE_WORDS = setOf(`aligned column floated only reversed vertically wide
  one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen`);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a class that an element already has",
      why: "The duplicate has no effect, and often another class was meant.",
      bad: ['<p class="note wide note"></p>', '<p class="two wide four wide"></p>'],
      good: ['<p class="note wide"></p>'],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: { repeated: "The class `{{name}}` is already in this list.", remove: "Remove this `{{name}}`." },
  },
  create(context) {
    const {
      text,
      parserServices: { holes },
    } = context.sourceCode;
    let masked: string | undefined;
    return {
      Attribute({ name, valueRange }) {
        if (name !== "class" || !valueRange) return;
        const start = valueRange[0];
        // Such a value may be an expression, as in Angular's `{{ a ? b : c }} {{ d }}`, whose words are no classes.
        if (looksLikeCode((masked ??= holes.mask(text)).slice(...valueRange))) return;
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
              ...fixOrSuggest(context.sourceCode, !PHRASE_WORDS.has(word), {
                messageId: "remove",
                data: { name: word },
                fix: (fixer) => fixer.removeRange(removal),
              }),
            });
        }
      },
    };
  },
});
