import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { roleOf } from "../../helpers/syntax/roles.js";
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
      z
        .union([
          count,
          z.strictObject({
            ...limitKeys,
            checkConstructorCallCallbacks: z
              .optional(z.boolean())
              .check(z.describe("Whether a function that is an argument of `new` also counts as a callback.")),
          }),
        ])
        .check(
          z.describe(
            "How many levels of callbacks are allowed. A callback is a function that is written as an argument of a call.",
          ),
        ),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooDeep: "This callback is nested {{depth}} levels deep, and the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const { checkConstructorCallCallbacks } = settingsOf(context.options[0]);

    function isCallback(node: Node): boolean {
      const { parent } = node;
      const isCall =
        parent?.type === "CallExpression" || (parent?.type === "NewExpression" && checkConstructorCallCallbacks);
      return isCall === true && isFunction(node) && roleOf(node) === "argument";
    }

    function check(node: FunctionNode): void {
      if (!isCallback(node)) return;
      const depth = 1 + sourceCode.getAncestors(node).filter(isCallback).length;
      if (depth > max)
        context.report({ range: functionHeadRange(sourceCode, node), messageId: "tooDeep", data: { depth, max } });
    }

    return { ArrowFunctionExpression: check, FunctionExpression: check };
  },
});
