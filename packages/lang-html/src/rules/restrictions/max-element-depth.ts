import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how deeply elements are nested",
      why: "Deep trees are hard to read and slow to style.",
      bad: [{ code: "<div><p><b>Sale</b></p></div>", options: [{ max: 2 }] }],
      good: [{ code: "<p><b>Sale</b></p>", options: [{ max: 2 }] }],
    },
    schema: z.tuple([
      z.strictObject({
        max: z
          .int()
          .check(z.minimum(1))
          .check(z.describe("The greatest depth that is allowed. The outermost element has depth 1.")),
      }),
    ]),
    defaultOptions: [{ max: 32 }],
    messages: { tooDeep: "This element is {{depth}} levels deep, and the limit is {{max}}." },
  },
  create(context) {
    const [{ max }] = context.options;
    let depth = 0;
    return {
      Element(element) {
        if (element.implied || ++depth <= max) return;
        context.report({ range: openingOf(element), messageId: "tooDeep", data: { depth, max } });
      },
      "Element:exit"(element) {
        if (!element.implied) depth--;
      },
    };
  },
});
