import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange } from "../../helpers/functions/functions.js";
import { count, limitKeys, limitOf } from "./limits.js";

const DEFAULT_MAX = 10;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of statements in a function",
      why: "A function with many steps usually holds smaller ones that deserve a name.",
      bad: [{ code: "function copy() { open(); transfer(); close(); }", options: [2] }],
      good: [{ code: "function copy() { withFile(transfer); }", options: [2] }],
    },
    schema: z.tuple([
      z.union([count, z.strictObject(limitKeys)]),
      z.optional(z.strictObject({ ignoreTopLevelFunctions: z.optional(z.boolean()) })),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooMany: "The {{name}} has {{statements}} statements; the limit is {{max}}." },
  },
  create(context) {
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const open: number[] = [];
    const topLevel: [node: AST.FunctionNode, statements: number][] = [];

    function check(node: AST.FunctionNode, statements: number): void {
      if (statements <= max) return;
      const data = { name: describeFunction(node), statements, max };
      context.report({ range: functionHeadRange(context.sourceCode, node), messageId: "tooMany", data });
    }

    function enter(): void {
      open.push(0);
    }

    function leave(node: AST.FunctionNode): void {
      const statements = open.pop()!;
      if (open.length === 0 && context.options[1]?.ignoreTopLevelFunctions) topLevel.push([node, statements]);
      else check(node, statements);
    }

    return {
      FunctionDeclaration: enter,
      FunctionExpression: enter,
      ArrowFunctionExpression: enter,
      StaticBlock: enter,
      "FunctionDeclaration:exit": leave,
      "FunctionExpression:exit": leave,
      "ArrowFunctionExpression:exit": leave,
      "StaticBlock:exit"() {
        open.pop();
      },
      BlockStatement({ body }) {
        if (open.length > 0) open.push(open.pop()! + body.length);
      },
      "Program:exit"() {
        // Only a sole top-level function is a wrapper around the module.
        if (topLevel.length > 1) for (const [node, statements] of topLevel) check(node, statements);
      },
    };
  },
});
