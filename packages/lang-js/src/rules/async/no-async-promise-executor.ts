import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an async function as the executor of a promise",
      why: "If an async executor throws, the promise is not rejected, and so it never settles.",
      bad: ["new Promise(async (resolve) => resolve(await load()));"],
      good: ["new Promise((resolve) => setTimeout(resolve, 100));"],
      recommended: true,
    },
    messages: {
      asyncExecutor:
        "An error in this async executor would not reject the promise. Remove `async`, or use an async function without `new Promise`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      NewExpression({ callee, arguments: [executor] }) {
        if (!isFunction(executor) || !executor.async || !isGlobalReference(sourceCode, callee, "Promise")) return;
        const [start] = executor.range;
        context.report({ range: [start, start + "async".length], messageId: "asyncExecutor" });
      },
    };
  },
});
