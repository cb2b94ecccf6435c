import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { reportEmptyBraces } from "../../helpers/fixes/empty-braces.js";
import { isFunction } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an empty block or `switch`",
      why: "A reader cannot tell whether the block is empty on purpose, or whether code is missing.",
      bad: ["if (ready) {}", "switch (kind) {}"],
      good: [
        "try { close(); } catch { /* It was closed already. */ }",
        { code: "try { close(); } catch {}", options: [{ allowEmptyCatch: true }] },
        { code: "while (step()) {}", options: [{ allowEmptyWhile: true }] },
      ],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowEmptyCatch: z.boolean().check(z.describe("Whether to allow an empty `catch` block.")),
        allowEmptyWhile: z.boolean().check(z.describe("Whether to allow a `while` loop with an empty body.")),
      }),
    ]),
    defaultOptions: [{ allowEmptyCatch: false, allowEmptyWhile: false }],
    messages: {
      empty: "This block is empty. Add code, or a comment that says why it is empty.",
      addComment: "Add a comment to the block.",
    },
  },
  create(context) {
    const [{ allowEmptyCatch, allowEmptyWhile }] = context.options;
    return {
      BlockStatement(node) {
        if (node.body.length > 0 || isFunction(node.parent)) return;
        if (allowEmptyWhile && node.parent.type === "WhileStatement") return;
        if (!allowEmptyCatch || node.parent.type !== "CatchClause") reportEmptyBraces(context, node);
      },
      SwitchStatement(node) {
        if (node.cases.length === 0) reportEmptyBraces(context, node, node.discriminant.range[1]);
      },
    };
  },
});
