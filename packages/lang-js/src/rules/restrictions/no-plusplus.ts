import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `++` and `--`",
      why: "`i++` and `++i` give different values, and a line break next to the operator can change which variable it updates.",
      bad: ["count++;"],
      good: ["count += 1;"],
    },
    schema: z.tuple([
      z.strictObject({
        allowForLoopAfterthoughts: z
          .boolean()
          .check(
            z.describe("Whether to allow them in the last part of a `for` loop's head, as in `for (; i < n; i++)`."),
          ),
      }),
    ]),
    defaultOptions: [{ allowForLoopAfterthoughts: false }],
    messages: { update: "Use `{{sign}}= 1` instead of `{{operator}}`." },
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
