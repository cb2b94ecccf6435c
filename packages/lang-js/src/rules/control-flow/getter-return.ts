import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction, functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { isAccessor } from "../../helpers/syntax/property-descriptors.js";
import { isEndReachable, pathOwnerOf } from "../../helpers/flow/reachability.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a getter to return a value",
      why: "A getter that returns nothing makes its property read as `undefined`.",
      bad: ["const box = { get size() { measure(); } };", 'Object.defineProperty(box, "size", { get() {} });'],
      good: ["const box = { get size() { return measure(); } };"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({ allowImplicit: z.boolean().check(z.describe("Whether to allow `return;` without a value.")) }),
    ]),
    defaultOptions: [{ allowImplicit: false }],
    messages: {
      noValue: "This `return` in the {{name}} needs a value.",
      reachesEnd: "The {{name}} can end without returning a value.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!/\bget\b/.test(sourceCode.text)) return {};
    const [{ allowImplicit }] = context.options;

    function checkEnd(node: FunctionNode): void {
      if (!isGetter(sourceCode, node) || !isEndReachable(sourceCode, node)) return;
      const range = functionHeadRange(sourceCode, node);
      context.report({ range, messageId: "reachesEnd", data: { name: describeFunction(node) } });
    }

    return {
      "FunctionExpression:exit": checkEnd,
      "ArrowFunctionExpression:exit": checkEnd,
      ReturnStatement(node) {
        if (node.argument || allowImplicit) return;
        const owner = pathOwnerOf(node);
        if (!isGetter(sourceCode, owner)) return;
        context.report({ node, messageId: "noValue", data: { name: describeFunction(owner) } });
      },
    };
  },
});

function isGetter(sourceCode: SourceCode, node: Node): node is FunctionNode {
  return isFunction(node) && node.body.type === "BlockStatement" && isAccessor(sourceCode, node, "get");
}
