import type { Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isBreakable } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a label on `break` or `continue` where it makes no difference",
      why: "A label makes the reader look for an outer loop that is not there.",
      bad: ["rows: for (const row of rows) { break rows; }"],
      good: ["rows: for (const row of rows) { for (const cell of row) break rows; }"],
    },
    fixable: "code",
    messages: { needless: "This statement jumps to the same place without the label `{{name}}`. Remove the label." },
  },
  create(context) {
    function check(jump: AST.BreakStatement | AST.ContinueStatement): void {
      const { label } = jump;
      if (!label) return;
      let nearest: AST.Node | null = jump.parent;
      while (nearest && !isBreakable(nearest)) nearest = nearest.parent;
      if (nearest?.parent?.type !== "LabeledStatement" || nearest.parent.label.name !== label.name) return;
      const keyword = jump.type === "BreakStatement" ? "break" : "continue";
      const range: Range = [jump.range[0] + keyword.length, label.range[1]];
      context.report({
        node: label,
        messageId: "needless",
        data: { name: label.name },
        fix: (fixer) => (hasComments(context.sourceCode, { range }) ? null : fixer.removeRange(range)),
      });
    }
    return { BreakStatement: check, ContinueStatement: check };
  },
});
