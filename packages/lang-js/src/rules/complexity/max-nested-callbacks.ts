import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { functionHeadRange } from "../../helpers/functions/functions.js";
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
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const { checkConstructorCallCallbacks } = settingsOf(context.options[0]);
    const open: AST.Node[] = [];

    function enter(node: AST.FunctionNode): void {
      const { parent } = node;
      const isInCall =
        parent.type === "CallExpression" || (checkConstructorCallCallbacks && parent.type === "NewExpression");
      if (!isInCall || parent.callee === node) return;
      const depth = open.push(node);
      if (depth <= max) return;
      context.report({
        range: functionHeadRange(context.sourceCode, node),
        messageId: "tooDeep",
        data: { depth, max },
      });
    }

    function leave(node: AST.FunctionNode): void {
      if (open.at(-1) === node) open.pop();
    }

    return {
      FunctionExpression: enter,
      ArrowFunctionExpression: enter,
      "FunctionExpression:exit": leave,
      "ArrowFunctionExpression:exit": leave,
    };
  },
});
