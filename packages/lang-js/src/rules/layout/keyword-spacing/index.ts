import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Token } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { ES3_RESERVED_WORDS } from "../../../helpers/syntax/names.js";
import { hasSpace, sideAfter, sideBefore, type Side } from "../gaps.js";
import { optionalFlag } from "../options.js";
import { isMisspaced, reportSpace, SPACE_MESSAGES } from "../spaces.js";
import { keywordListeners, wordAt } from "./keywords.js";

const KEYWORDS = [...ES3_RESERVED_WORDS, "as", "async", "await", "from", "get", "let", "of", "set", "yield"];

// The space beside any other punctuator is another rule's to judge.
const BEFORE = new Set([")", "]", "}", ">"]);
const AFTER = new Set(["(", "[", "{", "<", "~", "!", "+", "++", "-", "--"]);
const BEFORE_IN_MODULE_SYNTAX = new Set([...BEFORE, "*"]);
const AFTER_IN_MODULE_SYNTAX = new Set(["{", "*"]);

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

    function check(offset: number, name: Side["name"], punctuators: ReadonlySet<string>): void {
      const keyword = wordAt(sourceCode, offset);
      if (keyword === "") return;
      const wanted = options.overrides[keyword]?.[name] ?? options[name];
      const range: Range = [offset, offset + keyword.length];
      if (wanted && sourceCode.text[name === "before" ? offset - 1 : range[1]] === " ") return;
      const side = name === "before" ? sideBefore(sourceCode, range) : sideAfter(sourceCode, range);
      if (!isMisspaced(sourceCode, side, wanted)) return;
      const neighbour = name === "before" ? sourceCode.getTokenBefore({ range }) : sourceCode.getTokenAfter({ range });
      if (neighbour && isJudged(neighbour, side, punctuators)) reportSpace(context, side, wanted);
    }

    function isJudged({ type, value, range }: Token, side: Side, punctuators: ReadonlySet<string>): boolean {
      switch (type) {
        case "Punctuator":
          if (!punctuators.has(value)) return false;
          return value !== ">" || sourceCode.getNodeByRangeIndex(range[0])?.type !== "BinaryExpression";
        case "Template":
          return side.name === "before" ? value.endsWith("`") : value.startsWith("`");
        case "PrivateIdentifier":
        case "RegularExpression":
          // Without its space, `#a in` or `/a/ in` would be one token.
          return side.name === "after" || !hasSpace(sourceCode, side.gap);
        default:
          return type === "String";
      }
    }

    return keywordListeners(sourceCode, {
      before: (offset) => check(offset, "before", BEFORE),
      after: (offset) => check(offset, "after", AFTER),
      inModuleSyntax(offset) {
        check(offset, "before", BEFORE_IN_MODULE_SYNTAX);
        check(offset, "after", AFTER_IN_MODULE_SYNTAX);
      },
    });
  },
});
