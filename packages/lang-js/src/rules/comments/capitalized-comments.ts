import { type Comment, patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { textBeside } from "../../helpers/text/comments.js";
import { isForTool } from "./tool-comments.js";

const exceptions = z.strictObject({
  ignorePattern: z
    .optional(
      z.pipe(
        patternOption(),
        z.transform(({ source }: RegExp) => (source === "(?:)" ? undefined : new RegExp(`^\\s*(?:${source})`, "u"))),
      ),
    )
    .check(z.describe("Comments that start with a match of this pattern are skipped.")),
  ignoreInlineComments: z
    .optional(z.boolean())
    .check(z.describe("Whether to skip a comment that has code before and after it on its line.")),
  ignoreConsecutiveComments: z
    .optional(z.boolean())
    .check(z.describe("Whether to skip a comment that directly follows another comment.")),
});
type Exceptions = z.output<typeof exceptions>;

const FIRST_LETTER = /^[\s*]*(\p{L})/u;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or forbid a capital letter at the start of a comment",
      why: "Comments are easier to read when they are all written in the same way.",
      bad: ["// retry once", { code: "// Retry once", options: ["never"] }],
      good: ["// Retry once", "// https://example.com/retries"],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .enum(["always", "never"])
        .check(z.describe("`always` requires a capital letter, and `never` requires a lowercase letter.")),
      z
        .optional(
          z.union([
            exceptions,
            z.strictObject({
              line: z.optional(exceptions).check(z.describe("The settings for `//` comments.")),
              block: z.optional(exceptions).check(z.describe("The settings for `/* */` comments.")),
            }),
          ]),
        )
        .check(
          z.describe(
            "The comments to skip. To treat `//` and `/* */` comments differently, use the keys `line` and `block`.",
          ),
        ),
    ]),
    defaultOptions: ["always"],
    messages: {
      always: "Start this comment with a capital letter.",
      never: "Start this comment with a lowercase letter.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, settings = {}] = context.options;
    const { line = {}, block = {} } = isPerKind(settings) ? settings : { line: settings, block: settings };

    function isExcepted(comment: Comment, previous: Comment | undefined): boolean {
      const { ignorePattern, ignoreInlineComments, ignoreConsecutiveComments } = comment.type === "Line" ? line : block;
      const words = comment.value.replaceAll("*", "");
      if (isForTool(comment.value) || startsWithUrl(words) || ignorePattern?.test(words)) return true;
      if (
        ignoreConsecutiveComments &&
        previous &&
        sourceCode.text.slice(previous.range[1], comment.range[0]).trim() === ""
      )
        return true;
      return ignoreInlineComments === true && textBeside(sourceCode, comment).every((side) => side !== "");
    }

    return {
      Program() {
        sourceCode.getAllComments().forEach((comment, index, all) => {
          const [opening, letter] = FIRST_LETTER.exec(comment.value) ?? [];
          if (!opening || !letter || comment.type === "Shebang") return;
          const wanted = style === "always" ? letter.toUpperCase() : letter.toLowerCase();
          if (wanted === letter || isExcepted(comment, all[index - 1])) return;
          const end = sourceCode.text.indexOf(opening, comment.range[0] + 2) + opening.length;
          context.report({
            node: comment,
            messageId: style,
            fix: (fixer) => fixer.replaceTextRange([end - letter.length, end], wanted),
          });
        });
      },
    };
  },
});

function startsWithUrl(text: string): boolean {
  const [firstWord] = text.trimStart().split(/\s/, 1);
  return firstWord!.includes("://");
}

function isPerKind(settings: object): settings is { line?: Exceptions; block?: Exceptions } {
  return "line" in settings || "block" in settings;
}
