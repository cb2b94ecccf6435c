import { defineRule } from "../../define-rule.js";
import { indexOfCode } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow holes in array literals",
      why: "A hole usually comes from an extra comma. Some array methods skip holes, and others do not.",
      bad: ["const sizes = [1, , 3];"],
      good: ["const sizes = [1, undefined, 3];"],
      recommended: true,
    },
    messages: { hole: "This extra comma leaves a hole in the array. Remove it, or write `undefined`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ArrayExpression({ elements, range }) {
        if (!elements.includes(null)) return;
        let offset = range[0];
        for (const element of elements) {
          offset = indexOfCode(sourceCode, ",", element?.range[1] ?? offset) + 1;
          if (!element) context.report({ range: [offset - 1, offset], messageId: "hole" });
        }
      },
    };
  },
});
