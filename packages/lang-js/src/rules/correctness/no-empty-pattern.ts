import * as z from "zod/mini";
import type { ObjectPattern } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an empty destructuring pattern",
      why: "`{ a: {} }` creates no variable. Often a default value was meant, as in `{ a = {} }`.",
      bad: ["const { options: {} } = input;"],
      good: [
        "const { options = {} } = input;",
        { code: "function run({} = {}) {}", options: [{ allowObjectPatternsAsParameters: true }] },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowObjectPatternsAsParameters: z
          .boolean()
          .check(z.describe("Whether to allow `{}` or `{} = {}` as a whole parameter.")),
      }),
    ]),
    defaultOptions: [{ allowObjectPatternsAsParameters: false }],
    messages: { empty: "This destructuring pattern is empty, so it creates no variables." },
  },
  create(context) {
    const [{ allowObjectPatternsAsParameters }] = context.options;
    return {
      ObjectPattern(node) {
        if (node.properties.length > 0 || (allowObjectPatternsAsParameters && isPlaceholderParameter(node))) return;
        context.report({ node, messageId: "empty" });
      },
      ArrayPattern(node) {
        if (node.elements.length === 0) context.report({ node, messageId: "empty" });
      },
    };
  },
});

/** `{}` or `{} = {}` as a whole parameter. */
function isPlaceholderParameter({ parent }: ObjectPattern): boolean {
  if (parent.type !== "AssignmentPattern") return isFunction(parent);
  return isFunction(parent.parent) && parent.right.type === "ObjectExpression" && parent.right.properties.length === 0;
}
