import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { ES3_RESERVED_WORDS } from "../../../helpers/syntax/names.js";
import { sideAfter, sideBefore } from "../gaps.js";
import { optionalFlag } from "../options.js";
import { isMisspaced, reportSpace, SPACE_MESSAGES } from "../spaces.js";
import { isJudged } from "./sides.js";

const KEYWORDS = [...ES3_RESERVED_WORDS, "as", "async", "await", "from", "get", "let", "of", "set", "yield"];
/** The options can name these, but JavaScript has no use for them. */
const TYPESCRIPT_WORDS = new Set(["abstract", "implements", "private", "protected", "public"]);
const KEYWORD = new RegExp(
  `(?<![\\w$])(?:${KEYWORDS.filter((word) => !TYPESCRIPT_WORDS.has(word)).join("|")})(?![\\w$])`,
  "g",
);
const SIDES = [
  ["before", sideBefore],
  ["after", sideAfter],
] as const;

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces before and after keywords",
      why: "Spaces make keywords stand out, and tell `if (…)` from a call.",
      bad: ["if(ready) {}", "try {}finally{}"],
      good: ["if (ready) {}", { code: "if(ready) {}", options: [{ overrides: { if: { after: false } } }] }],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        before: z.boolean(),
        after: z.boolean(),
        overrides: z.partialRecord(z.enum(KEYWORDS), z.strictObject({ before: optionalFlag, after: optionalFlag })),
      }),
    ]),
    defaultOptions: [{ before: true, after: true, overrides: {} }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const decorators: Node[] = [];

    return {
      Decorator: (node) => void decorators.push(node),
      // The text is searched first, so the tree is asked only about the few words that are spaced otherwise than wanted.
      "Program:exit"() {
        const { text } = sourceCode;
        for (const { 0: word, index } of text.matchAll(KEYWORD)) {
          const range: Range = [index, index + word.length];
          for (const [name, sideOf] of SIDES) {
            const wanted = options.overrides[word]?.[name] ?? options[name];
            if (wanted && /\s/.test(text.charAt(name === "before" ? index - 1 : range[1]))) continue;
            const side = sideOf(sourceCode, range);
            if (!isMisspaced(sourceCode, side, wanted)) continue;
            if (isJudged(sourceCode, side, decorators)) reportSpace(context, side, wanted);
          }
        }
      },
    };
  },
});
