import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { countParentheses } from "../../helpers/text/parentheses.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { tracksReads } from "../../helpers/scopes/reactivity.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the comma operator",
      why: "The comma operator discards every value except the last. Often a semicolon or brackets were meant.",
      bad: ["total = reset(), 0;"],
      good: ["reset(); total = 0;", "total = (reset(), 0);"],
    },
    schema: z.tuple([
      z.strictObject({
        allowInParentheses: z
          .boolean()
          .check(z.describe("Whether to allow the comma operator inside extra parentheses, as in `if ((a, b))`.")),
      }),
    ]),
    defaultOptions: [{ allowInParentheses: true }],
    messages: { comma: "This comma operator discards the value before it. Use separate statements." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowInParentheses }] = context.options;
    return {
      SequenceExpression(node) {
        const { parent } = node;
        if (parent.type === "ForStatement" && parent.test !== node) return;
        if (parent.type === "ExpressionStatement" && tracksReads(context, node)) return;
        // The body of an arrow needs one pair anyway, so only a second one shows intent.
        const needed = parent.type === "ArrowFunctionExpression" ? 1 : 0;
        if (allowInParentheses && countParentheses(sourceCode, node) > needed) return;
        const comma = indexOfCode(sourceCode, ",", node.expressions[0]!.range[1]);
        context.report({ range: [comma, comma + 1], messageId: "comma" });
      },
    };
  },
});
