import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isDirectiveComment } from "../../helpers/text/comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comments that mark unfinished work",
      why: "Notes such as `TODO` should be resolved before the code is released.",
      bad: [
        "// TODO: handle the timeout",
        { code: "// This is a hack.", options: [{ terms: ["hack"], location: "anywhere" }] },
      ],
      good: ["// The caller handles the timeout."],
    },
    schema: z.tuple([
      z.strictObject({
        terms: z.array(z.string()).check(z.describe("The words to report, in upper or lower case.")),
        location: z
          .enum(["start", "anywhere"])
          .check(
            z.describe(
              "`start` finds a term only at the start of a comment. `anywhere` finds it in the whole comment.",
            ),
          ),
        decoration: z
          .optional(z.array(z.string().check(z.regex(/^\S$/))))
          .check(z.describe("Characters that may come before a term at the start of a comment, such as `*`.")),
      }),
    ]),
    defaultOptions: [{ terms: ["todo", "fixme", "xxx"], location: "start" }],
    messages: { marked: "This comment marks unfinished work with `{{term}}`." },
  },
  create(context) {
    const [{ terms, location, decoration = [] }] = context.options;
    const ornaments = new Set(decoration.map((character) => character.toLowerCase()));

    /** The last offset at which a term may begin. */
    function lastStartIn(text: string): number {
      if (location === "anywhere") return text.length;
      let offset = 0;
      while (/\s/.test(text.charAt(offset)) || ornaments.has(text.charAt(offset))) offset++;
      return offset;
    }

    return {
      Program() {
        for (const comment of context.sourceCode.getAllComments()) {
          const text = comment.value.toLowerCase();
          const lastStart = lastStartIn(text);
          const found = terms.filter((term) => indexOfWords(text, term.toLowerCase()) <= lastStart);
          if (found.length === 0 || comment.type === "Shebang") continue;
          // The comment that configures this rule has to spell the terms.
          if (text.includes("no-warning-comments") && isDirectiveComment(comment)) continue;
          for (const term of found) context.report({ node: comment, messageId: "marked", data: { term } });
        }
      },
    };
  },
});

/** Where a term first stands in a text without starting or ending in the middle of a word. Infinity if nowhere. */
function indexOfWords(text: string, term: string): number {
  const splitsWord = (offset: number): boolean => /^\w\w/.test(text.substring(offset - 1, offset + 1));
  let index = text.indexOf(term);
  while (index !== -1 && (splitsWord(index) || splitsWord(index + term.length))) index = text.indexOf(term, index + 1);
  return index === -1 ? Infinity : index;
}
