import type { Fix } from "@polyglint/core";
import { reportMarkup } from "../../analysis/report.js";
import { contentOf, isInLink, squarePairsOf } from "../../analysis/stray-marks.js";
import { defineRule } from "../../define-rule.js";

/** A URL, a path, a fragment or the name of a file. Anything else may be an index: `(a + b)[0]`. */
const ADDRESS = /^(?:(?:\w+:\/\/|mailto:|www\.|\.{0,2}\/|#)\S+|[\w/.-]+\.(?:md|html|png|jpe?g|gif|svg|pdf)(?:#\S*)?)$/i;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow links and images whose brackets are swapped",
      why: "`(text)[address]` is plain text. A link has the square brackets first.",
      bad: ["See (the guide)[https://example.com/setup].", "!(Sales by month)[sales]"],
      good: ["See [the guide](https://example.com/setup).", "Call `list()[0]`."],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      reversed: "These brackets make no link, because they are swapped. Write `[text](address)`.",
      swap: "Swap the brackets.",
    },
  },
  create: (context) => ({
    root() {
      const { text } = context.sourceCode;
      for (const square of squarePairsOf(context.sourceCode)) {
        const round = square.before;
        if (round?.open.text !== "(" || text[square.close.end] === "(" || isInLink(round.open.node)) continue;
        const address = contentOf(square, text);
        if (address.includes("\n")) continue;

        const marks = [round.open, round.close, square.open, square.close];
        const edits = marks.map(({ start, end }, index): Fix => ({ range: [start, end], text: "[]()".charAt(index) }));
        const isCall = /\w/.test(text.charAt(round.open.start - 1));
        reportMarkup(context, {
          range: [round.open.start, square.close.end],
          messageId: "reversed",
          isDoubtful: isCall || !ADDRESS.test(address),
          repair: { messageId: "swap", edits },
        });
      }
    },
  }),
});
