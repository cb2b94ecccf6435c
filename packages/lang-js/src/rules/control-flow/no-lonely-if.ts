import { defineRule } from "../../define-rule.js";
import { fencesOffElse, replaceStatement } from "../../helpers/fixes/replace-statement.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an `if` that is the only statement in an `else` block",
      why: "`else if` means the same, with less nesting.",
      bad: ["if (done) { stop(); } else { if (ready) { start(); } }"],
      good: ["if (done) { stop(); } else if (ready) { start(); }"],
    },
    fixable: "code",
    messages: { lonely: "Write `else if` instead of an `else` block that contains only this `if`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      IfStatement(node) {
        const block = node.parent;
        if (block.type !== "BlockStatement" || block.body.length > 1) return;
        if (block.parent.type !== "IfStatement" || block.parent.alternate !== block) return;
        if (fencesOffElse(sourceCode, block)) return;
        context.report({
          node,
          messageId: "lonely",
          fix: () => (hasCommentsOutside(sourceCode, block, node) ? null : replaceStatement(sourceCode, block, node)),
        });
      },
    };
  },
});
