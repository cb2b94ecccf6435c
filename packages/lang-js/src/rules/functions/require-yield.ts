import type { FunctionDeclaration, FunctionExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, enclosingFunction, functionHeadRange } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a generator to contain `yield`",
      why: "A generator without `yield` produces no values. Either the `yield` is missing, or the `*` is a mistake.",
      bad: ["function* ids() { return 1; }"],
      good: ["function* ids() { yield 1; }"],
      recommended: true,
    },
    messages: { noYield: "The {{name}} never uses `yield`." },
  },
  create(context) {
    const { sourceCode } = context;
    const yielding = new Set<Node | undefined>();
    function check(node: FunctionDeclaration | FunctionExpression): void {
      if (!node.generator || yielding.has(node) || node.body.body.length === 0) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: "noYield",
        data: { name: describeFunction(node) },
      });
    }
    return {
      YieldExpression(node) {
        yielding.add(enclosingFunction(node));
      },
      "FunctionDeclaration:exit": check,
      "FunctionExpression:exit": check,
    };
  },
});
