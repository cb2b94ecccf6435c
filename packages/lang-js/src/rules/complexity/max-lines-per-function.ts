import { firstIndexWhere } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange, isCallee, methodOf } from "../../helpers/functions/functions.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { countedLines, skipKeys } from "./counted-lines.js";
import { count, limitOf, settingsOf } from "./limits.js";

const DEFAULT_MAX = 50;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of lines in a function",
      why: "A function that fits on a screen can be understood at once.",
      bad: [{ code: "function copy() {\n  read();\n  write();\n}", options: [3] }],
      good: [{ code: "function copy() {\n  write(read());\n}", options: [3] }],
    },
    schema: z.tuple([
      z
        .union([
          z.int().check(z.minimum(1)),
          z.strictObject({
            max: z.optional(count).check(z.describe("The limit.")),
            ...skipKeys,
            IIFEs: z
              .optional(z.boolean())
              .check(z.describe("Whether to also check functions that are called immediately, as in `(() => {})()`.")),
          }),
        ])
        .check(z.describe("How many lines a function may have.")),
    ]),
    defaultOptions: [DEFAULT_MAX],
    messages: { tooLong: "The {{name}} has {{lines}} lines, and the limit is {{max}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const max = limitOf(context.options[0], DEFAULT_MAX);
    const settings = settingsOf(context.options[0]);
    let counted: number[] | undefined;

    function countUpTo(last: number): number {
      const lines = (counted ??= countedLines(sourceCode, settings));
      return firstIndexWhere(lines.length, (index) => lines[index]! > last);
    }

    function check(node: AST.FunctionNode): void {
      const whole = methodOf(node) ?? node;
      if (whole.range[1] - whole.range[0] <= max) return;
      const first = lineOf(sourceCode, whole);
      const last = endLineOf(sourceCode, whole);
      if (last - first < max || (!settings.IIFEs && isCallee(node))) return;
      const lines = countUpTo(last) - countUpTo(first - 1);
      if (lines <= max) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: "tooLong",
        data: { name: describeFunction(node), lines, max },
      });
    }

    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});
