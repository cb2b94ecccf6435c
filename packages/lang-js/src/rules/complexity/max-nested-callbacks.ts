import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { count, limitKeys, limitOf, settingsOf } from "./limits.js";

const DEFAULT_MAX = 10;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how deeply callbacks nest",
      why: "Callbacks within callbacks hide the order in which things happen.",
      bad: [{ code: "open(() => { read(() => { close(); }); });", options: [1] }],
      good: [{ code: "open(() => { read(close); });", options: [1] }],
    },
    schema: z.tuple([
      z.union([count, z.strictObject({ ...limitKeys, checkConstructorCallCallbacks: z.optional(z.boolean()) })]),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooDeep: "This callback is nested {{depth}} deep; the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const { checkConstructorCallCallbacks } = settingsOf(context.options[0]);
    return {
      Program() {
        const calls = [
          ...sourceCode.getNodesOfType("CallExpression"),
          ...(checkConstructorCallCallbacks ? sourceCode.getNodesOfType("NewExpression") : []),
        ];
        const callbacks = new Set(calls.flatMap((call): Node[] => call.arguments).filter(isFunction));
        for (const callback of callbacks) {
          const depth =
            1 + sourceCode.getAncestors(callback).filter((node) => isFunction(node) && callbacks.has(node)).length;
          if (depth <= max) continue;
          context.report({
            range: functionHeadRange(sourceCode, callback),
            messageId: "tooDeep",
            data: { depth, max },
          });
        }
      },
    };
  },
});
