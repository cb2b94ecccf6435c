import type { Range } from "@polyglint/core";
import type { LabeledStatement, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { staysApart } from "../../helpers/fixes/replace-statement.js";
import { jumpTargetOf } from "../../helpers/flow/jumps.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { isTopLevelStatement, siblingStatement } from "../../helpers/syntax/statements.js";
import { hasComments } from "../../helpers/text/comments.js";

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
    return {
      LabeledStatement(node) {
        if (sourceCode.memo(jumpTargetsOf).has(node)) return;
        const range: Range = [node.range[0], node.body.range[0]];
        const isRemovable = !hasComments(sourceCode, { range }) && canReplace(sourceCode, node.body, node);
        context.report({
          node: node.label,
          messageId: "unused",
          data: { name: node.label.name },
          fix: (fixer) => (isRemovable ? fixer.removeRange(range) : null),
        });
      },
    };
  },
});

function jumpTargetsOf(sourceCode: SourceCode): Set<Node> {
  const jumps = [...sourceCode.getNodesOfType("BreakStatement"), ...sourceCode.getNodesOfType("ContinueStatement")];
  return new Set(jumps.map(jumpTargetOf));
}

/** Whether a statement means the same in the place of a labeled statement around it. */
function canReplace(sourceCode: SourceCode, statement: Node, place: LabeledStatement): boolean {
  // An outer label may be removed too.
  if (place.parent.type === "LabeledStatement") return canReplace(sourceCode, statement, place.parent);
  // A lone string could turn into a directive, and another rule's fix can make a string of a template.
  const isString = statement.type === "ExpressionStatement" && stringValueOf(statement.expression) !== undefined;
  if (isString && isTopLevelStatement(place)) return false;
  const previous = siblingStatement(place, -1);
  return !previous || staysApart(sourceCode, previous, statement.range[0]);
}
