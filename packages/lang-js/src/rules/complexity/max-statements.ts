import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { groupByOwner } from "../../helpers/flow/owners.js";
import { pathOwnerOf } from "../../helpers/flow/reachability.js";
import { describeFunction, functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { count, limitKeys, limitOf } from "./limits.js";

const DEFAULT_MAX = 10;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of statements in a function",
      why: "A function with many steps can usually be split into smaller functions with clear names.",
      bad: [{ code: "function copy() { open(); transfer(); close(); }", options: [2] }],
      good: [{ code: "function copy() { withFile(transfer); }", options: [2] }],
    },
    schema: z.tuple([
      z
        .union([count, z.strictObject(limitKeys)])
        .check(z.describe("How many statements a function may have. Those in nested functions do not count.")),
      z.optional(
        z.strictObject({
          ignoreTopLevelFunctions: z
            .optional(z.boolean())
            .check(
              z.describe(
                "Whether to skip a function that is the only one at the top level of its file, such as a module wrapper.",
              ),
            ),
        }),
      ),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooMany: "The {{name}} has {{statements}} statements, and the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    return {
      Program() {
        const exempt = context.options[1]?.ignoreTopLevelFunctions ? moduleWrapperOf(sourceCode) : undefined;
        for (const [owner, blocks] of groupByOwner(sourceCode.getNodesOfType("BlockStatement"))) {
          const statements = blocks.reduce((sum, { body }) => sum + body.length, 0);
          if (statements <= max || !isFunction(owner) || owner === exempt) continue;
          const data = { name: describeFunction(owner), statements, max };
          context.report({ range: functionHeadRange(sourceCode, owner), messageId: "tooMany", data });
        }
      },
    };
  },
});

/** The function at the top level of a file, if there is only one. It stands for the module. */
function moduleWrapperOf(sourceCode: SourceCode): Node | undefined {
  const outermost = (["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] as const)
    .flatMap((type): readonly Node[] => sourceCode.getNodesOfType(type))
    .filter((node) => pathOwnerOf(node.parent!).type === "Program");
  return outermost.length === 1 ? outermost[0] : undefined;
}
