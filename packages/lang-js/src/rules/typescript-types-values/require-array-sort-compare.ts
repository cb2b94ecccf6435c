import * as z from "zod/mini";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { elementTypesOf } from "../../types/questions/collections.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { intersectionMembers, isAny, isString, mustBe } from "../../types/questions/parts.js";
import type { Type } from "../../types/typescript.js";
import { arraysBehind } from "./array-calls.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a compare function for `sort` and `toSorted`",
      why: "Without one, the elements are compared as strings, so 10 comes before 9.",
      bad: ["declare const scores: number[];\nscores.sort();"],
      good: ["declare const scores: number[];\nscores.sort((a, b) => a - b);"],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreStringArrays: z.boolean().check(z.describe("Whether an array of strings may be sorted without one.")),
      }),
    ]),
    defaultOptions: [{ ignoreStringArrays: true }],
    messages: { missing: "`{{name}}` compares these elements as strings. Pass a compare function." },
  },
  create(context, types) {
    const [{ ignoreStringArrays }] = context.options;
    const mayBeText = (part: Type): boolean => isString(part) || (isAny(part) && !types.isTrusted);
    const isIgnored = (array: Type): boolean =>
      ignoreStringArrays &&
      intersectionMembers(array)
        .flatMap((side) => elementTypesOf(types, side))
        .every((element) => mustBe(types.constraintOf(element), mayBeText));

    return {
      CallExpression(node) {
        const method = node.arguments.length === 0 ? methodCallOf(context.sourceCode, node) : undefined;
        if (method?.name !== "sort" && method?.name !== "toSorted") return;
        if (!arraysBehind(types, method).every(isIgnored))
          context.report({ node, messageId: "missing", data: { name: method.name } });
      },
    };
  },
});
