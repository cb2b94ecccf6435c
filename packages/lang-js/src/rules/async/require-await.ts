import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { removeAsync } from "../../helpers/fixes/async-keyword.js";
import { lacksAwait } from "../../helpers/functions/awaits.js";
import { describeFunction, functionHeadRange } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an async function that never awaits",
      why: "Either an `await` is missing, or callers have to handle a promise for no reason.",
      bad: ["async function save() { write(); }"],
      good: ["async function save() { await write(); }", "function save() { write(); }"],
    },
    hasSuggestions: true,
    messages: { neverAwaits: "The {{name}} never uses `await`.", removeAsync: "Make the function synchronous." },
  },
  create(context) {
    const { sourceCode } = context;

    function check(node: AST.FunctionNode): void {
      if (node.generator || !lacksAwait(sourceCode, node)) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: "neverAwaits",
        data: { name: describeFunction(node) },
        suggest: [{ messageId: "removeAsync", fix: (fixer) => removeAsync(sourceCode, fixer, node) }],
      });
    }

    return {
      "FunctionDeclaration:exit": check,
      "FunctionExpression:exit": check,
      "ArrowFunctionExpression:exit": check,
    };
  },
});
