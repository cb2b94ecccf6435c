import { firstIndexWhere, type Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { lineStartOf } from "../../helpers/text/lines.js";
import { commentAt } from "../../helpers/text/scan.js";

/** The tab, Unicode's space separators and the zero-width space. A form feed is left alone: it marks a new page. */
const BLANK = /[\t\p{Space_Separator}\u200b]/u;
const LAST_BLANK = new RegExp(`${BLANK.source}$`, "gmu");

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Disallow white space at the end of a line",
      why: "Trailing white space is invisible, and it causes unrelated changes in diffs when an editor removes it.",
      bad: ["start();  \n"],
      good: ["start();\n", "const text = `two spaces  \n`;"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        skipBlankLines: z.boolean().check(z.describe("Whether to allow lines that contain only white space.")),
        ignoreComments: z.boolean().check(z.describe("Whether to allow trailing white space in comments.")),
      }),
    ]),
    defaultOptions: [{ skipBlankLines: false, ignoreComments: false }],
    messages: { trailing: "Remove the white space at the end of this line." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [{ skipBlankLines, ignoreComments }] = context.options;

    function isInTemplate(offset: number): boolean {
      const { tokens } = sourceCode;
      const token = tokens[firstIndexWhere(tokens.length, (index) => tokens[index]!.range[1] > offset)];
      return token?.type === "Template" && token.range[0] < offset;
    }

    return {
      Program() {
        for (const { index } of text.matchAll(LAST_BLANK)) {
          // The last line of a region goes on in its host.
          if (context.embedding && index + 1 === text.length) continue;
          let start = index;
          while (BLANK.test(text.charAt(start - 1))) start--;
          if (skipBlankLines && start === lineStartOf(sourceCode, start)) continue;
          if (commentAt(sourceCode, index) ? ignoreComments : isInTemplate(index)) continue;
          const range: Range = [start, index + 1];
          context.report({ range, messageId: "trailing", fix: (fixer) => fixer.removeRange(range) });
        }
      },
    };
  },
});
