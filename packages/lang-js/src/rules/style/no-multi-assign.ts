import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow chained assignments",
      why: "In `const a = b = 0` only `a` is declared, and all the names share one value.",
      bad: ["const width = height = 0;"],
      good: ["const width = 0;\nconst height = 0;"],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreNonDeclaration: z
          .boolean()
          .check(
            z.describe("Whether to allow `a = b = 0`, and report a chain only in a declaration or a class field."),
          ),
      }),
    ]),
    defaultOptions: [{ ignoreNonDeclaration: false }],
    messages: { chained: "Move this chained assignment to its own statement." },
  },
  create(context) {
    const [{ ignoreNonDeclaration }] = context.options;
    return {
      AssignmentExpression(node) {
        const { parent } = node;
        const isChained =
          parent.type === "VariableDeclarator" ||
          (parent.type === "PropertyDefinition" && parent.value === node) ||
          (parent.type === "AssignmentExpression" && !ignoreNonDeclaration);
        if (isChained) context.report({ node, messageId: "chained" });
      },
    };
  },
});
