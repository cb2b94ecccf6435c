import * as z from "zod/mini";
import type { BinaryExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isComparisonOperator, isEqualityOperator } from "../../helpers/syntax/operators.js";
import {
  BOOLEAN,
  canBe,
  isAlways,
  isAlwaysOrNever,
  NULLISH,
  type AbstractValue,
} from "../../helpers/values/abstract-value.js";
import { abstractValueOf } from "../../helpers/values/evaluation.js";
import { isSwitch } from "../../helpers/values/switches.js";

/** What makes the result of a comparison certain, and the part of the comparison that shows it. */
interface Proof {
  messageId: "fixedResult" | "newObject";
  blames: "left" | "right";
  holds: (left: AbstractValue, right: AbstractValue) => boolean;
}

/** For `===` and `!==`. The first proof that holds is reported. */
const STRICT: Proof[] = [
  ...onEitherSide((value, keyword) => value.isFixed || !canBe(value, keyword)),
  { messageId: "newObject", blames: "left", holds: (left) => left.isNew },
  { messageId: "newObject", blames: "right", holds: (_, right) => right.isNew },
];

/** For `==` and `!=`, where `null` equals `undefined`, and a boolean is compared as a number. */
const LOOSE: Proof[] = [
  ...onEitherSide((value, keyword) => (keyword & NULLISH ? isAlwaysOrNever(value, NULLISH) : value.isFixedAsNumber)),
  { messageId: "newObject", blames: "left", holds: (left, right) => left.isNew && right.isNew },
];

/** Proofs for a comparison with `null`, `undefined`, `true` or `false`. `isDecided` gets the kinds of that keyword. */
function onEitherSide(isDecided: (value: AbstractValue, keyword: number) => boolean): Proof[] {
  const holds = (value: AbstractValue, other: AbstractValue): boolean =>
    other.isFixed && (isAlways(other, NULLISH) || isAlways(other, BOOLEAN)) && isDecided(value, other.kinds);
  return [
    { messageId: "fixedResult", blames: "right", holds: (left, right) => holds(right, left) },
    { messageId: "fixedResult", blames: "left", holds },
  ];
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a comparison or a logical operator that always has the same outcome",
      why: "The usual cause is a mistake about operator precedence, or expecting `===` to compare the contents of objects.",
      bad: [
        "const total = base + extra ?? 0;",
        "if (items === []) stop();",
        { code: "1 < 2;", options: [{ checkRelationalComparisons: true }] },
      ],
      good: ["const total = base + (extra ?? 0);", "if (items.length === 0) stop();"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowSwitches: z
          .boolean()
          .check(
            z.describe(
              "Whether `true` or `false` may be written out to turn code on or off, as in `false && isReady`.",
            ),
          ),
        checkRelationalComparisons: z
          .boolean()
          .check(z.describe("Whether to also report `<`, `<=`, `>` and `>=` between two constant values.")),
      }),
    ]),
    defaultOptions: [{ checkRelationalComparisons: false, allowSwitches: false }],
    messages: {
      fixedBranch: "With this value on its left, `{{operator}}` always chooses the same operand.",
      fixedResult: "With this operand, `{{operator}}` always gives the same result.",
      newObject: "A new object is never equal to another object, so `{{operator}}` always gives the same result.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkRelationalComparisons, allowSwitches }] = context.options;
    const valueOf = (node: Node): AbstractValue => abstractValueOf(sourceCode, node);

    function checkComparison(node: BinaryExpression): void {
      const { operator } = node;
      const left = valueOf(node.left);
      const right = valueOf(node.right);
      if (isEqualityOperator(operator)) {
        const proof = (operator.length === 3 ? STRICT : LOOSE).find(({ holds }) => holds(left, right));
        if (proof) context.report({ node: node[proof.blames], messageId: proof.messageId, data: { operator } });
      } else if (left.isFixed && right.isFixed) {
        context.report({ node, messageId: "fixedResult", data: { operator } });
      }
    }

    const isChecked = checkRelationalComparisons ? isComparisonOperator : isEqualityOperator;
    return {
      BinaryExpression(node) {
        if (isChecked(node.operator)) checkComparison(node);
      },
      LogicalExpression({ left, operator }) {
        if (allowSwitches && operator !== "??" && isSwitch(left)) return;
        const value = valueOf(left);
        if (operator === "??" ? isAlwaysOrNever(value, NULLISH) : value.isFixedAsBoolean)
          context.report({ node: left, messageId: "fixedBranch", data: { operator } });
      },
    };
  },
});
