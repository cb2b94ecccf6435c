import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { commentAt } from "../../helpers/text/scan.js";
import { bracketsOf, insideOf } from "./brackets.js";
import { hasLineBreak } from "./gaps.js";
import { BREAK_MESSAGES, checkBreak } from "./line-breaks.js";
import { arrayBreaks, wantsBreaks } from "./options.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow line breaks inside the brackets of an array",
      why: "The start and the end of a long array are easy to find when its brackets are on their own lines.",
      bad: ["const sizes = [1,\n  2];", "const sizes = [\n  1, 2\n];"],
      good: ["const sizes = [1, 2];", "const sizes = [\n  1,\n  2\n];"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .optional(arrayBreaks)
        .check(
          z.describe(
            "`always` requires a line break after `[` and before `]`, and `never` disallows both. `consistent` requires `]` to do the same as `[`. The default is `{ multiline: true }`.",
          ),
        ),
    ]),
    messages: BREAK_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [option = { multiline: true }] = context.options;

    function check(node: NodeOfType<"ArrayExpression" | "ArrayPattern">): void {
      const sides = insideOf(sourceCode, bracketsOf(sourceCode, node));
      const content: Range = [sides[0].space[1], sides[1].space[0]];
      const { length } = node.elements;
      const wanted =
        isLongComment(content) ||
        wantsBreaks(option, {
          length,
          isMultiline: () => length > 0 && hasLineBreak(sourceCode, content),
          isBrokenAlready: () => hasLineBreak(sourceCode, sides[0].gap),
        });
      for (const side of sides) checkBreak(context, side, wanted);
    }

    /** Brackets cannot be joined across a comment of several lines, so they get lines of their own. */
    function isLongComment(range: Range): boolean {
      return commentAt(sourceCode, range[0])?.range[1] === range[1] && hasLineBreak(sourceCode, range);
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
