import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how many rules a rule is nested in",
      why: "The selector of a deeply nested rule cannot be seen in one place. At-rules do not count.",
      bad: [{ code: ".a { .b { .c { top: 0; } } }", options: [{ max: 1 }] }],
      good: [{ code: ".a { @media print { .b { top: 0; } } }", options: [{ max: 1 }] }],
    },
    schema: z.tuple([z.strictObject({ max: z.int().check(z.minimum(0)) })]),
    defaultOptions: [{ max: 3 }],
    messages: { deep: "This rule is nested {{depth}} deep. The limit is {{max}}." },
  },
  create(context) {
    const [{ max }] = context.options;
    let depth = 0;
    return {
      Rule(node) {
        if (depth === max + 1) context.report({ node, messageId: "deep", data: { depth, max } });
        depth++;
      },
      "Rule:exit": () => void depth--,
    };
  },
});
