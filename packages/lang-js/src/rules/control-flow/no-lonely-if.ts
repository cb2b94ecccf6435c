import { defineRule } from "../../define-rule.js";
import { fencesOffElse, runsIntoNext } from "../../helpers/fixes/braces.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an `if` that is all of an `else` block",
      why: "`else if` says the same with one level less.",
      bad: ["if (done) { stop(); } else { if (ready) { start(); } }"],
      good: ["if (done) { stop(); } else if (ready) { start(); }"],
    },
    fixable: "code",
    messages: { lonely: "Join this `if` with its `else` into `else if`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      IfStatement(node) {
        const block = node.parent;
        if (block.type !== "BlockStatement" || block.body.length > 1) return;
        if (block.parent.type !== "IfStatement" || block.parent.alternate !== block) return;
        if (fencesOffElse(block)) return;
        context.report({
          node,
          messageId: "lonely",
          fix(fixer) {
            if (hasCommentsOutside(sourceCode, block, node) || runsIntoNext(sourceCode, block)) return null;
            const space = sourceCode.text.endsWith("else", block.range[0]) ? " " : "";
            return fixer.replaceText(block, space + sourceCode.getText(node));
          },
        });
      },
    };
  },
});
