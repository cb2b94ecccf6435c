import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { enclosingWithRole } from "../../helpers/syntax/roles.js";
import { isBetweenParentheses } from "../../helpers/text/parentheses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an assignment in a returned value",
      why: "A reader cannot tell whether `=` is intended, or is a typo for `===`.",
      bad: ["function isFull() { return size = limit; }", "items.forEach((item) => last = item);"],
      good: ["function isFull() { return size === limit; }", "function cached() { return (value ??= load()); }"],
    },
    schema: z.tuple([
      z
        .enum(["except-parens", "always"])
        .check(z.describe("`except-parens` allows an assignment that is in parentheses. `always` reports it too.")),
    ]),
    defaultOptions: ["except-parens"],
    messages: { assigns: "The returned value contains an assignment. Move the assignment to its own statement." },
  },
  create(context) {
    const [mode] = context.options;
    return {
      AssignmentExpression(node) {
        const returner = enclosingWithRole(node, "returned")?.parent;
        if (!returner || (mode === "except-parens" && isBetweenParentheses(context.sourceCode, node))) return;
        context.report({ node: returner, messageId: "assigns" });
      },
    };
  },
});
