import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isDirectiveComment } from "../../helpers/text/comments.js";

const settings = z.strictObject({
  terms: z.array(z.string()),
  location: z.enum(["start", "anywhere"]),
  decoration: z.optional(z.array(z.string().check(z.regex(/^\S$/)))),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comments that mark unfinished work",
      why: "Such notes are meant to be dealt with before the code ships.",
      bad: [
        "// TODO: handle the timeout",
        { code: "// This is a hack.", options: [{ terms: ["hack"], location: "anywhere" }] },
      ],
      good: ["// The caller handles the timeout."],
    },
    schema: z.tuple([z.pipe(settings, z.transform(compileTerms))]),
    defaultOptions: [{ terms: ["todo", "fixme", "xxx"], location: "start" }],
    messages: { marked: 'This comment is marked "{{term}}".' },
  },
  create(context) {
    return {
      Program() {
        for (const comment of context.sourceCode.getAllComments()) {
          for (const { term, pattern } of context.options[0]) {
            if (comment.type === "Shebang" || !pattern.test(comment.value)) continue;
            // The comment that configures this rule has to spell the terms.
            if (isDirectiveComment(comment) && /\bno-warning-comments\b/.test(comment.value)) continue;
            context.report({ node: comment, messageId: "marked", data: { term } });
          }
        }
      },
    };
  },
});

/** A term matches as a whole word, in any case. */
function compileTerms({
  terms,
  location,
  decoration = [],
}: z.output<typeof settings>): { term: string; pattern: RegExp }[] {
  return terms.map((term) => {
    const wordStart = /^\w/.test(term) ? "\\b" : "";
    const before = location === "start" ? `^[\\s${literally(decoration.join(""))}]*` : wordStart;
    const after = /\w$/.test(term) ? "\\b" : "";
    return { term, pattern: new RegExp(before + literally(term) + after, "iu") };
  });
}

function literally(text: string): string {
  return text.replace(/\W/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}
