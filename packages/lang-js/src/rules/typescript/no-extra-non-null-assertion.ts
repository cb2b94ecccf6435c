import type { TSNonNullExpression } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `!` that has no effect",
      why: "A second `!`, or one before `?.`, asserts nothing and suggests a slip.",
      bad: ["user!!.name;", "user!?.name;"],
      good: ["user!.name;", "user?.[key!];"],
      recommended: true,
    },
    fixable: "code",
    messages: { needless: 'This "!" has no effect.' },
  },
  create(context) {
    return {
      TSNonNullExpression(node) {
        if (!isNeedless(node)) return;
        const end = node.range[1];
        context.report({ node, messageId: "needless", fix: (fixer) => fixer.removeRange([end - 1, end]) });
      },
    };
  },
});

function isNeedless(node: TSNonNullExpression): boolean {
  const { parent } = node;
  if (parent.type === "MemberExpression") return parent.optional && parent.object === node;
  if (parent.type === "CallExpression") return parent.optional && parent.callee === node;
  return parent.type === "TSNonNullExpression";
}
