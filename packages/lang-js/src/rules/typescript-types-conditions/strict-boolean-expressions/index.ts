import type { SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isComparisonOperator, isUnary } from "../../../helpers/syntax/operators.js";
import { isTypeScript } from "../../../helpers/typescript/files.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { type Alternative, mayHold } from "../../../types/questions/alternatives.js";
import { isArrayOrTuple } from "../../../types/questions/collections.js";
import { mustBe } from "../../../types/questions/parts.js";
import { flag } from "../flag-option.js";
import { NULL_CHECKS, withNullChecks } from "../null-checks.js";
import { assertedArgumentOf, lastOperandOf, predicateOf } from "../truth-tests.js";
import { SITES } from "./sites.js";
import { BIGINT_REMEDIES, LENGTH_REMEDIES, REMEDIES, type Subject, subjectOf } from "./subjects.js";
import { declareBoolean, suggestTest } from "./suggestions.js";

type Suggestion = SuggestionDescriptor<"rewrite" | "declare">;

const PROBLEMS: Record<Exclude<Subject, "boolean">, string> = {
  any: "may be anything, so it is not clear what the test is for",
  absent: "is always `null` or `undefined`, so the test always fails",
  mixed: "has several types, each with its own falsy values",
  object: "is always truthy, so the test always passes",
  string: "is a string, so the test fails for an empty one",
  number: "is a number, so the test fails for `0` and `NaN`",
  enum: "is an enum, so the test depends on the values of its members",
  "nullable boolean": "may be absent, which the test does not tell from `false`",
  "nullable string": "may be absent, which the test does not tell from an empty string",
  "nullable number": "may be absent, which the test does not tell from `0` or `NaN`",
  "nullable enum": "may be absent, which the test does not tell from a falsy member of the enum",
  "nullable object": "is an object that may be absent",
};

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow conditions whose type makes their meaning unclear",
      why: "`if (count)` fails for a missing count and for `0` alike, although the code often means only one of them.",
      bad: [
        "declare const count: number | undefined;\nif (count) console.log(count);",
        "declare const names: (string | null)[];\nconst known = names.filter((name) => name);",
      ],
      good: ["declare const count: number | undefined;\nif (count !== undefined) console.log(count);"],
    },
    schema: z.tuple([
      z.strictObject({
        allowAny: flag("Whether a condition may be `any`, `unknown` or a generic type without a constraint."),
        allowEnum: flag("Whether a condition may be an enum."),
        allowNumber: flag("Whether a condition may be a number or a bigint."),
        allowString: flag("Whether a condition may be a string."),
        allowNullableBoolean: flag("Whether a condition may be a boolean that can be `null` or `undefined`."),
        allowNullableEnum: flag("Whether a condition may be an enum that can be `null` or `undefined`."),
        allowNullableNumber: flag("Whether a condition may be a number that can be `null` or `undefined`."),
        allowNullableObject: flag("Whether a condition may be an object that can be `null` or `undefined`."),
        allowNullableString: flag("Whether a condition may be a string that can be `null` or `undefined`."),
        ...NULL_CHECKS.option,
      }),
    ]),
    defaultOptions: [
      {
        allowAny: false,
        allowEnum: false,
        allowNumber: true,
        allowString: true,
        allowNullableBoolean: false,
        allowNullableEnum: false,
        allowNullableNumber: false,
        allowNullableObject: true,
        allowNullableString: false,
        ...NULL_CHECKS.default,
      },
    ],
    hasSuggestions: true,
    messages: {
      value: "This value {{problem}}. Write an explicit test.",
      result: "The result of this callback {{problem}}. Return a boolean.",
      rewrite: "Write `{{code}}`.",
      declare: "Declare the return type as `boolean`.",
      ...NULL_CHECKS.message,
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;
    const isAllowed: Partial<Record<Subject, boolean>> = {
      any: options.allowAny || !types.isTrusted,
      enum: options.allowEnum,
      number: options.allowNumber,
      string: options.allowString,
      "nullable boolean": options.allowNullableBoolean,
      "nullable enum": options.allowNullableEnum,
      "nullable number": options.allowNullableNumber,
      "nullable object": options.allowNullableObject,
      "nullable string": options.allowNullableString,
    };

    function isArrayLength(node: Node): boolean {
      if (node.type !== "MemberExpression" || node.computed || !isIdentifierNamed(node.property, "length"))
        return false;
      return mustBe(types.constrainedTypeOf(node.object), (part) => isArrayOrTuple(types, part));
    }

    function testsFor(node: Node, values: readonly Alternative[]): Suggestion[] {
      const table = mayHold(values, "bigint") && !mayHold(values, "number") ? BIGINT_REMEDIES : REMEDIES;
      const remedies = isArrayLength(node) ? LENGTH_REMEDIES : (table[subjectOf(values)] ?? []);
      return remedies.map((remedy) => suggestTest(sourceCode, node, remedy));
    }

    function judge(node: Node, site: keyof typeof SITES): void {
      const values = SITES[site].valuesOf(types, node);
      const subject = subjectOf(values);
      if (subject === "boolean" || isAllowed[subject]) return;
      const { expression, unannotated } = SITES[site].editablesOf(node);
      const suggest = expression ? testsFor(expression, values) : [];
      if (unannotated && isTypeScript(context))
        suggest.push({ messageId: "declare", fix: () => declareBoolean(sourceCode, unannotated) });
      context.report({ node, messageId: site, data: { problem: PROBLEMS[subject] }, suggest });
    }

    function check(condition: Node | null | undefined): void {
      const node = condition && lastOperandOf(condition);
      if (!node || isUnary(node, "!") || (node.type === "BinaryExpression" && isComparisonOperator(node.operator)))
        return;
      judge(node, "value");
    }

    const checkTest = ({ test }: { test: Node | null }): void => check(test);
    return withNullChecks(context, types, {
      IfStatement: checkTest,
      ConditionalExpression: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      UnaryExpression({ operator, argument }) {
        if (operator === "!") check(argument);
      },
      LogicalExpression({ operator, left }) {
        if (operator !== "??") check(left);
      },
      CallExpression(node) {
        check(assertedArgumentOf(types, node));
        const callback = predicateOf(sourceCode, types, node);
        if (callback) judge(callback, "result");
      },
    });
  },
});
