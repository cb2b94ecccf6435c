import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `++` and `--`",
      why: "A line break beside them changes what they apply to, and their value depends on the side that they are on.",
      bad: ["count++;"],
      good: ["count += 1;"],
    },
    schema: z.tuple([z.strictObject({ allowForLoopAfterthoughts: z.boolean() })]),
    defaultOptions: [{ allowForLoopAfterthoughts: false }],
    messages: { update: 'Use "{{sign}}= 1" in place of "{{operator}}".' },
  },
  create(context) {
    const [{ allowForLoopAfterthoughts }] = context.options;
    return {
      UpdateExpression(node) {
        if (allowForLoopAfterthoughts && isLoopUpdate(node)) return;
        context.report({ node, messageId: "update", data: { operator: node.operator, sign: node.operator.charAt(0) } });
      },
    };
  },
});

function isLoopUpdate(node: AST.Expression): boolean {
  while (node.parent.type === "SequenceExpression") node = node.parent;
  return node.parent.type === "ForStatement" && node.parent.update === node;
}
