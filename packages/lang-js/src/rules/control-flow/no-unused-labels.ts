import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { replaceStatement } from "../../helpers/fixes/replace-statement.js";
import { jumpTargetOf } from "../../helpers/flow/jumps.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isReactiveStatement, isSvelte } from "../../helpers/scopes/reactivity.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a label that nothing jumps to",
      why: "The label is left over, or a `break` or `continue` should use it.",
      bad: ["rows: for (const row of table) { print(row); }"],
      good: ["rows: for (const row of table) { for (const cell of row) if (!cell) continue rows; }"],
      recommended: true,
    },
    fixable: "code",
    messages: { unused: "No `break` or `continue` uses the label `{{name}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      LabeledStatement(node) {
        if (sourceCode.memo(jumpTargetsOf).has(node) || (isSvelte(context) && isReactiveStatement(node))) return;
        context.report({
          node: node.label,
          messageId: "unused",
          data: { name: node.label.name },
          fix: () =>
            hasCommentsOutside(sourceCode, node, node.body) ? null : replaceStatement(sourceCode, node, node.body),
        });
      },
    };
  },
});

function jumpTargetsOf(sourceCode: SourceCode): Set<Node> {
  const jumps = [...sourceCode.getNodesOfType("BreakStatement"), ...sourceCode.getNodesOfType("ContinueStatement")];
  return new Set(jumps.map(jumpTargetOf));
}
