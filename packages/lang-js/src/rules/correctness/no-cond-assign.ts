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
      why: "In a condition, `=` is usually a typo for `===`.",
      bad: ['if (role = "admin") allow();', { code: "while ((line = next())) print(line);", options: ["always"] }],
      good: ['if (role === "admin") allow();', "while ((line = next())) print(line);"],
      recommended: true,
    },
    schema: z.tuple([
      z
        .enum(["except-parens", "always"])
        .check(
          z.describe(
            "`except-parens` reports an assignment that is the whole condition, unless it has extra parentheses. `always` reports every assignment in a condition.",
          ),
        ),
      z.strictObject({
        allowIdioms: z
          .boolean()
          .check(
            z.describe(
              "Whether to allow two common idioms: a loop that gets its next value, as in `while (row = next())`, and assigning the result of `match` or `exec`.",
            ),
          ),
      }),
    ]),
    defaultOptions: ["except-parens", { allowIdioms: false }],
    messages: {
      asCondition:
        "This condition is an assignment, not a comparison. Use `===`, or add extra parentheses if you mean to assign.",
      inCondition: "Move this assignment out of the condition.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { allowIdioms }] = context.options;
    return {
      AssignmentExpression(node) {
        if (allowIdioms && isIdiom(node.parent, node.right)) return;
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

function isIdiom(parent: Node, value: Node): boolean {
  if (LOOPS.has(parent.type)) return value.type !== "Literal";
  const method = value.type === "CallExpression" && value.callee.type === "MemberExpression" && value.callee.property;
  return !!method && method.type === "Identifier" && (method.name === "match" || method.name === "exec");
}
