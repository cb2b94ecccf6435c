import { definedKeysOf, normalizeLabel } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { contentOf, squarePairsOf } from "../../analysis/stray-marks.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow white space as the label of a reference",
      why: "`[text][]` takes its text as its label, but `[text][ ]` does not. The reader sees the brackets.",
      bad: ["See [the guide][ ].\n\n[the guide]: ./setup.md", "See [the manual][ ]."],
      good: ["See [the guide][].\n\n[the guide]: ./setup.md"],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      blank: "This label has only white space, so the brackets make no link. Write `[]`.",
      close: "Remove the white space.",
    },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      const { text } = sourceCode;
      for (const pair of squarePairsOf(sourceCode)) {
        const { open, close, before } = pair;
        if (text[open.start - 1] !== "]" || !/^[ \t\n]+$/.test(contentOf(pair, text))) continue;
        // A parser may have read the first pair as a reference by itself.
        const followsReference = open.start === open.node.range[0];
        if (!before && !followsReference) continue;
        reportMarkup(context, {
          range: [open.start, close.end],
          messageId: "blank",
          isDoubtful: before !== undefined && !definedKeysOf(sourceCode).has(normalizeLabel(contentOf(before, text))),
          repair: { messageId: "close", edits: [{ range: [open.end, close.start], text: "" }] },
        });
      }
    },
  }),
});
