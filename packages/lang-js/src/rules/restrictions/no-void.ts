import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `void` operator",
      why: "It is an obscure way to write `undefined`.",
      bad: ["const nothing = void 0;"],
      good: ["const nothing = undefined;"],
    },
    schema: z.tuple([
      z.strictObject({
        allowAsStatement: z
          .boolean()
          .check(z.describe("Whether to allow `void` at the start of a statement, as in `void save();`.")),
      }),
    ]),
    defaultOptions: [{ allowAsStatement: false }],
    messages: { void: "Remove the `void` operator. Write `undefined`, or make the expression a separate statement." },
  },
  create(context) {
    const [{ allowAsStatement }] = context.options;
    return {
      UnaryExpression(node) {
        if (node.operator !== "void" || (allowAsStatement && node.parent.type === "ExpressionStatement")) return;
        context.report({ node, messageId: "void" });
      },
    };
  },
});
