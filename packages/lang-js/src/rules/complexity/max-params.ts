import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction, functionHeadRange } from "../../helpers/functions/functions.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { count, limitKeys, limitOf, settingsOf } from "./limits.js";

const DEFAULT_MAX = 3;

const settings = z
  .strictObject({
    ...limitKeys,
    countThis: z
      .optional(z.enum(["never", "except-void", "always"]))
      .check(
        z.describe(
          "Whether TypeScript's `this` parameter counts: `always`, `never`, or `except-void`, the default, which counts it unless it is `this: void`.",
        ),
      ),
    countVoidThis: z.optional(z.boolean()).check(z.describe("An older form of `countThis`: `true` means `always`.")),
  })
  .check(
    z.refine(
      (given) => given.countThis === undefined || given.countVoidThis === undefined,
      "Give countThis or countVoidThis, not both",
    ),
  );

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of a function's parameters",
      why: "Callers have to remember the order of a long parameter list. An options object names each value instead.",
      bad: ["function draw(x, y, width, height) {}"],
      good: ["function draw({ x, y, width, height }) {}"],
    },
    schema: z.tuple([z.union([count, settings]).check(z.describe("How many parameters a function may have."))]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooMany: "The {{name}} has {{parameters}} parameters, and the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const { countVoidThis, countThis = countVoidThis ? "always" : "except-void" } = settingsOf(context.options[0]);

    function isUncountedThis(first: AST.Node | undefined): boolean {
      if (countThis === "always" || first?.type !== "Identifier" || first.name !== "this") return false;
      return countThis === "never" || first.typeAnnotation?.typeAnnotation.type === "TSVoidKeyword";
    }

    function check(node: AST.FunctionLike | AST.TSFunctionType): void {
      const parameters = node.params.length - (isUncountedThis(node.params[0]) ? 1 : 0);
      if (parameters <= max) return;
      const isType = node.type === "TSFunctionType";
      context.report({
        range: isType ? arrowRange(sourceCode, node) : functionHeadRange(sourceCode, node),
        messageId: "tooMany",
        data: { name: isType ? "function type" : describeFunction(node), parameters, max },
      });
    }

    return {
      FunctionDeclaration: check,
      FunctionExpression: check,
      ArrowFunctionExpression: check,
      TSDeclareFunction: check,
      TSFunctionType: check,
    };
  },
});

function arrowRange(sourceCode: SourceCode, type: AST.TSFunctionType): Range {
  const arrow = indexOfCode(sourceCode, "=>", type.params.at(-1)!.range[1]);
  return [arrow, arrow + "=>".length];
}
