import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { commentAt } from "../../helpers/text/scan.js";
import { bracketsOf, insideOf } from "./brackets.js";
import { hasLineBreak } from "./gaps.js";
import { BREAK_MESSAGES, checkBreak } from "./line-breaks.js";
import { arrayBreaks, toArrayBreaks } from "./options.js";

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
    const { consistent, multiline, minItems } = toArrayBreaks(context.options[0] ?? { multiline: true });

    function check(node: NodeOfType<"ArrayExpression" | "ArrayPattern">): void {
      const [opening, closing] = insideOf(sourceCode, bracketsOf(sourceCode, node));
      const count = node.elements.length;
      const content: Range = [opening.space[1], closing.space[0]];
      const isContentMultiline = hasLineBreak(sourceCode, content);
      const wanted =
        count >= minItems ||
        (isContentMultiline && (count > 0 ? multiline : commentAt(sourceCode, content[0])?.range[1] === content[1])) ||
        (consistent && hasLineBreak(sourceCode, opening.gap));
      checkBreak(context, opening, wanted);
      checkBreak(context, closing, wanted);
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
