import * as z from "zod/mini";
import type { Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isMultiline } from "../../helpers/text/lines.js";
import { hasComment, spaceBefore } from "./gaps.js";
import { arrayBreaks, hasAnyKey, wantsBreaks } from "./options.js";
import { joinItems, neighbours, separatorAfter } from "./separators.js";
import { breakLine } from "./line-breaks.js";

const breaksByType = z
  .strictObject({
    ArrayExpression: z
      .optional(arrayBreaks)
      .check(z.describe("The setting for array literals only. Without it, they are not checked.")),
    ArrayPattern: z
      .optional(arrayBreaks)
      .check(z.describe("The setting for destructuring patterns only. Without it, they are not checked.")),
  })
  .check(hasAnyKey);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow line breaks between the elements of an array",
      why: "With an element on each line, a diff shows just the elements that changed.",
      bad: ["const sizes = [1, 2];", { code: "const sizes = [1,\n  2, 3];", options: ["consistent"] }],
      good: ["const sizes = [\n  1,\n  2\n];"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .union([arrayBreaks, breaksByType])
        .check(
          z.describe(
            "`always` requires a line break between elements, and `never` disallows it. `consistent` requires one between all elements or between none.",
          ),
        ),
    ]),
    defaultOptions: ["always"],
    messages: {
      missingBreak: "Start this element on a new line.",
      unwantedBreak: "Put this element on the same line as the previous one.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;

    function check(node: NodeOfType<"ArrayExpression" | "ArrayPattern">): void {
      const elements: (Node | null)[] = node.elements;
      const breaks = isByType(option) ? option[node.type] : option;
      if (!breaks || elements.length < 2) return;
      const separators = neighbours(elements).map(([element]) => separatorAfter(sourceCode, element));
      const wanted = wantsBreaks(breaks, {
        length: elements.length,
        isMultiline: () => elements.some((element) => element && isMultiline(sourceCode, element)),
        isBrokenAlready: () => separators.some(({ isBroken }) => isBroken),
      });

      for (const separator of separators) {
        if (separator.isBroken === wanted) continue;
        const range = spaceBefore(sourceCode, separator.after.gap[1]);
        context.report({
          range,
          messageId: wanted ? "missingBreak" : "unwantedBreak",
          fix() {
            if (wanted) return breakLine(sourceCode, range);
            return hasComment(separator.after) ? null : joinItems(sourceCode, separator);
          },
        });
      }
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});

function isByType(option: string | object): option is z.output<typeof breaksByType> {
  return typeof option === "object" && ("ArrayExpression" in option || "ArrayPattern" in option);
}
