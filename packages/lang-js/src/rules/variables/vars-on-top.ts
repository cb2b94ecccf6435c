import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isStringStatement, isTopLevelStatement, statementsOf } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `var` declarations at the top of their function or file",
      why: "JavaScript hoists each `var` to the top, so code that declares it there reads the way it runs.",
      bad: ["function run() { prepare(); var result = compute(); }"],
      good: ["function run() { var result; prepare(); result = compute(); }"],
    },
    messages: { late: "Move this `var` to the top of its function or file." },
  },
  create(context) {
    const openingEnds = new Map<AST.Node, number>();

    function isOnTop(statement: AST.Node & { parent: AST.Node }): boolean {
      const { parent } = statement;
      if (!isTopLevelStatement(statement) && parent.type !== "StaticBlock") return false;
      const end = openingEnds.get(parent) ?? endOfOpening(parent);
      openingEnds.set(parent, end);
      return statement.range[0] < end;
    }

    return {
      VariableDeclaration(node) {
        if (node.kind !== "var") return;
        const statement = node.parent.type === "ExportNamedDeclaration" ? node.parent : node;
        if (!isOnTop(statement)) context.report({ node: statement, messageId: "late" });
      },
    };
  },
});

/** Where the run of declarations ends that follows a body's directives and imports. */
function endOfOpening(body: AST.Node): number {
  let isInPreamble = body.type !== "StaticBlock";
  for (const statement of statementsOf(body) ?? []) {
    isInPreamble &&= isStringStatement(statement) || statement.type === "ImportDeclaration";
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (!isInPreamble && declaration?.type !== "VariableDeclaration") return statement.range[0];
  }
  return Infinity;
}
