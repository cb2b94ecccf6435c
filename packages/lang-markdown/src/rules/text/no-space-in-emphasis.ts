import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import { reportMarkup } from "../../analysis/report.js";
import { type Mark, strayMarksOf } from "../../analysis/stray-marks.js";
import { defineRule } from "../../define-rule.js";
import type { TextBlock } from "../../syntax/ast.js";

/** A mark with the space on its inner side, and the text that repairs it. */
interface Slip extends Fix {
  messageId: "opening" | "closing";
}

const WORD = /[\p{L}\p{N}]/u;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow spaces inside the marks of emphasis",
      why: "With a space on their inner side the marks make no emphasis, and the reader sees them.",
      bad: ["**Note: **Save your work first.", "This is * very * fast."],
      good: ["**Note:** Save your work first.", "It takes 2 \\* 3 \\* 4 steps."],
      recommended: true,
    },
    fixable: "whitespace",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        checkStrikethrough: z.boolean().check(z.describe("Whether to check `~` and `~~` too.")),
      }),
    ]),
    defaultOptions: [{ checkStrikethrough: false }],
    messages: {
      opening: "`{{marks}}` starts no emphasis, because a space follows it.",
      closing: "`{{marks}}` ends no emphasis, because a space comes before it.",
      remove: "Remove the space.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const delimiter = context.options[0].checkStrikethrough ? /^(?:[*_]{1,3}|~~?)$/ : /^[*_]{1,3}$/;

    function check(open: Mark, close: Mark): void {
      const slips = slipsOf(open, close, text);
      if (slips.length === 0) return;
      const isDoubtful = mayBeOperators(open, close, text);
      // Only both ends together make emphasis, so each report repairs both.
      const repair = { messageId: "remove", edits: slips.map(({ range, text }) => ({ range, text })) } as const;
      for (const { range, messageId } of slips)
        reportMarkup(context, { range, messageId, data: { marks: open.text }, isDoubtful, repair });
    }

    return {
      root() {
        for (const [block, marks] of strayMarksOf(sourceCode))
          for (const [open, close] of pairsOf(block, marks, delimiter)) check(open, close);
      },
    };
  },
});

/** Equal marks pair up from left to right. Those inside a link or other emphasis take no part. */
function* pairsOf(block: TextBlock, marks: readonly Mark[], delimiter: RegExp): Generator<[Mark, Mark]> {
  let waiting: Map<string, Mark> | undefined;
  for (const mark of marks) {
    if (mark.node.parent !== block || !delimiter.test(mark.text)) continue;
    const open = (waiting ??= new Map<string, Mark>()).get(mark.text);
    if (open) {
      waiting.delete(mark.text);
      yield [open, mark];
    } else {
      waiting.set(mark.text, mark);
    }
  }
}

function slipsOf(open: Mark, close: Mark, text: string): Slip[] {
  const inner = text.slice(open.end, close.start);
  // White space next to a line end is indentation, or a line break.
  const leading = /^[ \t]+(?=\S)/.exec(inner)?.[0].length;
  const trailing = /(?:^|[\r\n])[ \t>]*$/.test(inner) ? undefined : /(?<![ \t])[ \t]+$/.exec(inner)?.[0].length;
  // Next to a word, the space is all that parts two words. It moves to the outer side.
  const gapAt = (offset: number): string => (WORD.test(text.charAt(offset)) ? " " : "");

  const slips: Slip[] = [];
  if (leading)
    slips.push({
      messageId: "opening",
      range: [open.start, open.end + leading],
      text: gapAt(open.start - 1) + open.text,
    });
  if (trailing)
    slips.push({
      messageId: "closing",
      range: [close.start - trailing, close.end],
      text: close.text + gapAt(close.end),
    });
  return slips;
}

/** Single marks are also products, pointers and wildcards. Double ones are powers (`2 ** 8`), globs or parts of names. */
function mayBeOperators(open: Mark, close: Mark, text: string): boolean {
  if (open.text.length === 1) return true;
  const around = text.slice(Math.max(0, open.start - 2), close.end + 2);
  return /[\w/]/.test(text.charAt(open.start - 1)) || /\d ?\*\*|\*\* ?\d|\/\*\*|\*\*\/|\*\*kw/.test(around);
}
