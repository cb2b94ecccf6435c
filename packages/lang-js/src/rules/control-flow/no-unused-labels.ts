import type { Fix, Fixer, Range } from "@polyglint/core";
import type { BreakStatement, ContinueStatement, LabeledStatement } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { continuesExpression, endsInOpenExpression } from "../../helpers/fixes/semicolons.js";
import { isTopLevelStatement, siblingStatement } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a label that nothing jumps to",
      why: "It is a leftover, or a `break` or `continue` lacks it.",
      bad: ["rows: for (const row of table) { print(row); }"],
      good: ["rows: for (const row of table) { for (const cell of row) if (!cell) continue rows; }"],
      recommended: true,
    },
    fixable: "code",
    messages: { unused: 'No `break` or `continue` uses the label "{{name}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const open: { name: string; isUsed: boolean }[] = [];

    function markUsed({ label }: BreakStatement | ContinueStatement): void {
      const target = label && open.findLast(({ name }) => name === label.name);
      if (target) target.isUsed = true;
    }

    function remove(fixer: Fixer, node: LabeledStatement): Fix | null {
      const range: Range = [node.range[0], node.body.range[0]];
      if (hasComments(sourceCode, { range }) || couldBecomeDirective(node)) return null;
      const previous = siblingStatement(node, -1);
      const wouldJoin =
        previous && continuesExpression(sourceCode.getText(node.body)) && endsInOpenExpression(sourceCode, previous);
      return wouldJoin ? null : fixer.removeRange(range);
    }

    return {
      LabeledStatement(node) {
        open.push({ name: node.label.name, isUsed: false });
      },
      BreakStatement: markUsed,
      ContinueStatement: markUsed,
      "LabeledStatement:exit"(node) {
        const { name, isUsed } = open.pop()!;
        if (!isUsed)
          context.report({
            node: node.label,
            messageId: "unused",
            data: { name },
            fix: (fixer) => remove(fixer, node),
          });
      },
    };
  },
});

/** A template counts too, because another rule's fix may turn it into a string. */
function couldBecomeDirective(node: LabeledStatement): boolean {
  const { body } = node;
  while (node.parent.type === "LabeledStatement") node = node.parent;
  return (
    isTopLevelStatement(node) && body.type === "ExpressionStatement" && stringValueOf(body.expression) !== undefined
  );
}
