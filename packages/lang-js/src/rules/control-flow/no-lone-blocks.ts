import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isForeignScript, statementsOf } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a block whose braces have no effect",
      why: "Braces suggest a scope or a condition. They mislead the reader where there is neither.",
      bad: ["{ var total = 0; }", "if (ready) { { start(); } }"],
      good: ["{ const total = sum(); show(total); }"],
    },
    messages: { needless: "The braces of this block have no effect. Remove them." },
  },
  create(context) {
    function isBlockScoped(statement: AST.Node): boolean {
      if (statement.type === "VariableDeclaration") return statement.kind !== "var";
      if (statement.type === "FunctionDeclaration") return context.sourceCode.getScope(statement).isStrict;
      return statement.type.endsWith("Declaration");
    }

    function isNeedless(node: AST.BlockStatement): boolean {
      const siblings = statementsOf(node.parent);
      // ESLint leaves the blocks at the top of another parser's script alone.
      if (!siblings || isForeignScript(node.parent)) return false;
      if (siblings.length === 1 && node.parent.type !== "Program") return node.parent.type !== "SwitchCase";
      return !node.body.some(isBlockScoped);
    }

    return {
      BlockStatement(node) {
        if (isNeedless(node)) context.report({ node, messageId: "needless" });
      },
    };
  },
});
