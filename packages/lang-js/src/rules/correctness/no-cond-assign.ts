import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isCondition } from "../../helpers/syntax/conditions.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { countParentheses } from "../../helpers/text/parentheses.js";

const LOOPS = new Set(["WhileStatement", "DoWhileStatement", "ForStatement"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an assignment as a condition",
      why: "It is usually a comparison that lost an `=`.",
      bad: ['if (role = "admin") allow();', { code: "while ((line = next())) print(line);", options: ["always"] }],
      good: ['if (role === "admin") allow();', "while ((line = next())) print(line);"],
      recommended: true,
    },
    schema: z.tuple([
      z.enum(["except-parens", "always"]),
      z.strictObject({
        allowInLoops: z
          .boolean()
          .check(z.describe("Whether a loop may assign its next value, unless that is a literal.")),
      }),
    ]),
    defaultOptions: ["except-parens", { allowInLoops: false }],
    messages: {
      asCondition: "This assigns and does not compare. If that is meant, put it in parentheses of its own.",
      inCondition: "Move this assignment out of the condition.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { allowInLoops }] = context.options;
    return {
      AssignmentExpression(node) {
        if (allowInLoops && LOOPS.has(node.parent.type) && node.right.type !== "Literal") return;
        if (mode === "always") {
          if (isInCondition(node)) context.report({ node, messageId: "inCondition" });
        } else if (isCondition(node)) {
          // Before a `?`, the first pair is needed anyway and so shows no intent.
          const needed = node.parent.type === "ConditionalExpression" ? 2 : 1;
          if (countParentheses(sourceCode, node) < needed) context.report({ node, messageId: "asCondition" });
        }
      },
    };
  },
});

function isInCondition(node: Node): boolean {
  for (let current: Node | null = node; current && !isFunction(current); current = current.parent) {
    if (isCondition(current)) return true;
  }
  return false;
}
