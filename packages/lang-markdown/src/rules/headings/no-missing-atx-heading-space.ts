import * as z from "zod/mini";
import { reportMarkup } from "../../analysis/report.js";
import { type Mark, strayMarksOf } from "../../analysis/stray-marks.js";
import { defineRule } from "../../define-rule.js";
import type { Heading, MarkdownSource, Paragraph } from "../../syntax/ast.js";

const MAX_DEPTH = 6;
const CODE_INDENTATION = 4;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a space between the `#` of a heading and its text",
      why: "Without the space the line is no heading, and the reader sees the `#`.",
      bad: ["##Install", "#42 is fixed.", { code: "## Install##", options: [{ checkClosedHeadings: true }] }],
      good: ["## Install", "Issue #42 is fixed."],
      recommended: true,
    },
    fixable: "whitespace",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        checkClosedHeadings: z
          .boolean()
          .check(z.describe("Whether the `#` at the end of a heading needs a space too.")),
      }),
    ]),
    defaultOptions: [{ checkClosedHeadings: false }],
    messages: {
      opening: "This line is no heading, because `{{marks}}` has no plain space after it.",
      closing: "`{{marks}}` is part of the heading's text, because it has no space before it.",
      addSpace: "Add a space.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function report(mark: Mark, messageId: "opening" | "closing", isDoubtful: boolean): void {
      const gap = messageId === "opening" ? mark.end : mark.start;
      // A no-break space looks right, but does not count.
      const replaced = messageId === "opening" && /\s/.test(sourceCode.text.charAt(gap)) ? 1 : 0;
      reportMarkup(context, {
        range: messageId === "opening" ? [mark.start, gap + 1] : [gap - 1, mark.end],
        messageId,
        data: { marks: mark.text },
        isDoubtful,
        repair: { messageId: "addSpace", edits: [{ range: [gap, gap + replaced], text: " " }] },
      });
    }

    return {
      root() {
        for (const [block, marks] of strayMarksOf(sourceCode)) {
          for (const mark of marks) {
            if (!mark.text.startsWith("#")) continue;
            if (block.type === "paragraph" && opensLine(mark, block, sourceCode)) {
              report(mark, "opening", !looksLikeTitle(mark, block, sourceCode.text));
            } else if (
              block.type === "heading" &&
              context.options[0].checkClosedHeadings &&
              closes(mark, block, sourceCode.text)
            ) {
              // A single one may belong to a name, such as C#.
              report(mark, "closing", mark.text.length === 1);
            }
          }
        }
      },
    };
  },
});

/** Whether a space after the marks would make a heading of their line. */
function opensLine({ text: marks, start, end }: Mark, paragraph: Paragraph, sourceCode: MarkdownSource): boolean {
  const { text } = sourceCode;
  if (marks.length > MAX_DEPTH || /^[ \t\r\n]?$/.test(text.charAt(end))) return false;
  const { column } = sourceCode.getLocFromIndex(start);
  const indentation = column - sourceCode.getLoc(paragraph).start.column;
  // After the check box of a task, no heading can start.
  if (start === paragraph.range[0]) return text[start - 2] !== "]";
  return indentation < CODE_INDENTATION && /^[ \t>]*$/.test(text.slice(start - column, start));
}

/** A single `#` also starts the number of an issue, a tag, a colour or a directive of C. */
function looksLikeTitle({ text: marks, start, end }: Mark, { range, parent }: Paragraph, text: string): boolean {
  if (marks.length > 1 || /\s/.test(text.charAt(end))) return true;
  const title = text.slice(end, range[1]);
  return start === range[0] && parent.type === "root" && /^(?![\dA-F]{3,8}\b)[\p{Lu}\p{Lo}][^#\r\n]*$/u.test(title);
}

function closes({ end }: Mark, { range }: Heading, text: string): boolean {
  return /^[ \t]*$/.test(text.slice(end, range[1]));
}
