import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { ES3_RESERVED_WORDS } from "../../../helpers/syntax/names.js";
import { sideAfter, sideBefore, type Side } from "../gaps.js";
import { optionalFlag } from "../options.js";
import { isMisspaced, reportSpace, SPACE_MESSAGES } from "../spaces.js";
import { isJudged, mayLackSpace } from "./sides.js";

const KEYWORDS = [...ES3_RESERVED_WORDS, "as", "async", "await", "from", "get", "let", "of", "set", "yield"];
/** The options can name these, but JavaScript has no use for them. */
const TYPESCRIPT_WORDS = new Set(["abstract", "implements", "private", "protected", "public"]);
const KEYWORD = new RegExp(
  `(?<![\\w$])(?:${KEYWORDS.filter((word) => !TYPESCRIPT_WORDS.has(word)).join("|")})(?![\\w$])`,
  "g",
);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces before and after keywords",
      why: "Spaces make keywords stand out, so that `if (…)` does not look like a call.",
      bad: ["if(ready) {}", "try {}finally{}"],
      good: ["if (ready) {}", { code: "if(ready) {}", options: [{ overrides: { if: { after: false } } }] }],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        before: z.boolean().check(z.describe("`true` requires a space before a keyword, and `false` disallows it.")),
        after: z.boolean().check(z.describe("`true` requires a space after a keyword, and `false` disallows it.")),
        overrides: z
          .partialRecord(
            z.enum(KEYWORDS),
            z.strictObject({
              before: optionalFlag.check(z.describe("Whether this keyword has a space before it.")),
              after: optionalFlag.check(z.describe("Whether this keyword has a space after it.")),
            }),
          )
          .check(z.describe("Different settings for single keywords, such as `{ if: { after: false } }`.")),
      }),
    ]),
    defaultOptions: [{ before: true, after: true, overrides: {} }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const decorators: Node[] = [];

    function check(name: Side["name"], word: string, start: number): void {
      const end = start + word.length;
      const wanted = options.overrides[word]?.[name] ?? options[name];
      if (wanted && !mayLackSpace(sourceCode.text, name, name === "before" ? start - 1 : end)) return;
      const side = (name === "before" ? sideBefore : sideAfter)(sourceCode, [start, end]);
      if (isMisspaced(sourceCode, side, wanted) && isJudged(sourceCode, side, decorators))
        reportSpace(context, side, wanted);
    }

    return {
      Decorator: (node) => void decorators.push(node),
      // The text is searched first, so the tree is asked only about the few words that are spaced otherwise than wanted.
      "Program:exit"() {
        for (const { 0: word, index } of sourceCode.text.matchAll(KEYWORD)) {
          check("before", word, index);
          check("after", word, index);
        }
      },
    };
  },
});
