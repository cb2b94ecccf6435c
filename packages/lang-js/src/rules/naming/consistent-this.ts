import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";
import type { Scope, Variable } from "../../scope/types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require agreed names for variables that hold `this`",
      why: "If one name always means the outer `this`, and nothing else does, readers need not look it up.",
      bad: ["const me = this;", "const that = other;"],
      good: ["const that = this;", { code: "const self = this;", options: ["self"] }],
    },
    schema: z.array(z.string().check(z.minLength(1))),
    defaultOptions: ["that"],
    messages: {
      notThis: '"{{name}}" is reserved for `this`, but is not set to it.',
      otherName: '"{{name}}" is not an agreed name for `this`.',
    },
  },
  create(context) {
    const { sourceCode, options: aliases } = context;

    function checkAssignment(node: AST.Node, target: AST.Node, value: AST.Node, operator = "="): void {
      if (target.type !== "Identifier") return;
      const isThis = value.type === "ThisExpression";
      const data = { name: target.name };
      if (!aliases.includes(target.name)) {
        if (isThis) context.report({ node, messageId: "otherName", data });
      } else if (!isThis || operator !== "=") {
        context.report({ node, messageId: "notThis", data });
      }
    }

    function checkDeclarations(scope: Scope): void {
      for (const name of aliases) {
        const variable = scope.set.get(name);
        if (!variable || getsValue(variable)) continue;
        for (const { node } of variable.defs) context.report({ node, messageId: "notThis", data: { name } });
      }
    }

    return {
      VariableDeclarator(node) {
        if (node.init) checkAssignment(node, node.id, node.init);
      },
      AssignmentExpression(node) {
        checkAssignment(node, node.left, node.right, node.operator);
      },
      "Program:exit"() {
        if (!aliases.some((name) => mentions(sourceCode, name))) return;
        for (const scope of sourceCode.scopeManager.scopes) {
          const isOrdinaryFunction = scope.type === "function" && scope.block.type !== "ArrowFunctionExpression";
          if (isOrdinaryFunction || scope.block.type === "Program") checkDeclarations(scope);
        }
      },
    };
  },
});

/** Whether an alias is initialized, which is checked on the spot, or is given `this` later in its own scope. */
function getsValue({ defs, references, scope }: Variable): boolean {
  if (defs.some(({ node }) => node.type === "VariableDeclarator" && node.init)) return true;
  return references.some(({ from, writeExpr }) => {
    if (from !== scope || writeExpr?.type !== "ThisExpression") return false;
    return writeExpr.parent.type === "AssignmentExpression" && writeExpr.parent.operator === "=";
  });
}
