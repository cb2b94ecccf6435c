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
      why: "Where a long array's brackets have lines of their own, its ends are easy to find.",
      bad: ["const sizes = [1,\n  2];", "const sizes = [\n  1, 2\n];"],
      good: ["const sizes = [1, 2];", "const sizes = [\n  1,\n  2\n];"],
    },
    fixable: "whitespace",
    schema: z.tuple([z.optional(arrayBreaks)]),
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
