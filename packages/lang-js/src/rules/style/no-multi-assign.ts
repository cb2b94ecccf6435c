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
    schema: z.tuple([z.strictObject({ ignoreNonDeclaration: z.boolean() })]),
    defaultOptions: [{ ignoreNonDeclaration: false }],
    messages: { chained: "Give this assignment a statement of its own." },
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
