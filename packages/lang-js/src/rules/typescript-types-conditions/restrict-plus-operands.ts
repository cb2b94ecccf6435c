import * as z from "zod/mini";
import type { AssignmentExpression, BinaryExpression, Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { type Alternative, alternativesOf, holdsOnly, type Sort } from "../../types/questions/alternatives.js";
import { isBuiltIn } from "../../types/questions/built-ins.js";
import { unionMembers } from "../../types/questions/parts.js";
import { slotsOf } from "../../types/questions/slots.js";
import type { Types } from "../../types/types.js";
import { valuesOf } from "./expression-values.js";
import { flag } from "./flag-option.js";

type Pair = readonly [Sort, Sort];

const THROWING: readonly Pair[] = [["number", "bigint"]];
const CONVERTING: readonly Pair[] = [
  ["string", "number"],
  ["string", "bigint"],
];

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the operands of `+` to be numbers, bigints or strings that fit each other",
      why: "`+` turns other values into text such as `[object Object]`, and it throws for a number beside a bigint.",
      bad: [
        'declare const user: { name: string };\nconst greeting = "Hello, " + user;',
        "declare const total: bigint;\nconst next = total + 1;",
      ],
      good: ['declare const user: { name: string };\nconst greeting = "Hello, " + user.name;'],
    },
    schema: z.tuple([
      z.strictObject({
        allowAny: flag("Whether an operand may have the type `any`."),
        allowBoolean: flag("Whether an operand may be a boolean."),
        allowNullish: flag("Whether an operand may be `null` or `undefined`."),
        allowNumberAndString: flag("Whether a string may be joined with a number or a bigint."),
        allowRegExp: flag("Whether an operand may be a regular expression, unless the other one is a number."),
        skipCompoundAssignments: flag("Whether `+=` is left alone."),
      }),
    ]),
    defaultOptions: [
      {
        allowAny: true,
        allowBoolean: true,
        allowNullish: true,
        allowNumberAndString: true,
        allowRegExp: true,
        skipCompoundAssignments: false,
      },
    ],
    messages: {
      operand: "A value of type `{{type}}` is not a good operand of `+`. Convert it to a string or a number first.",
      mixed: "This adds a `{{left}}` and a `{{right}}`. Convert one of them, so that both have the same type.",
    },
  },
  create(context, types) {
    const [options] = context.options;
    const isAllowed: Record<Sort, boolean> = {
      string: true,
      number: true,
      bigint: true,
      any: options.allowAny,
      boolean: options.allowBoolean,
      null: options.allowNullish,
      undefined: options.allowNullish,
      object: false,
      symbol: false,
      unknown: false,
    };
    const badPairs = options.allowNumberAndString ? THROWING : [...THROWING, ...CONVERTING];
    const has = (node: Node, wanted: Sort): boolean => operandValuesOf(types, node).some(({ sort }) => sort === wanted);
    const textOf = (node: Node): string => types.textOf(types.typeOf(node));

    function isFit(operand: Node, other: Node): boolean {
      const values = operandValuesOf(types, operand);
      return (
        values.length > 0 &&
        values.every(({ sort, type }) => {
          if (sort === "object")
            return options.allowRegExp && isBuiltIn(types, type, "RegExp") && !has(other, "number");
          return isAllowed[sort] || (sort === "any" && !types.isTrusted);
        })
      );
    }

    function check(node: BinaryExpression | AssignmentExpression): void {
      const { left, right } = node;
      const unfit = [left, right].filter((operand) => !isFit(operand, operand === left ? right : left));
      for (const operand of unfit)
        context.report({ node: operand, messageId: "operand", data: { type: textOf(operand) } });
      const isMixed = badPairs.some(([a, b]) => (has(left, a) && has(right, b)) || (has(left, b) && has(right, a)));
      if (unfit.length === 0 && isMixed)
        context.report({ node, messageId: "mixed", data: { left: textOf(left), right: textOf(right) } });
    }

    return {
      BinaryExpression(node) {
        if (node.operator === "+") check(node);
      },
      AssignmentExpression(node) {
        if (node.operator === "+=" && !options.skipCompoundAssignments) check(node);
      },
    };
  },
});

/** The compiler finds no constraint for `Table[Key]` if a generic key may miss the table. The value is one of its entries. */
function operandValuesOf(types: Types, operand: Node): readonly Alternative[] {
  const values = valuesOf(types, operand);
  const type = types.typeOf(operand);
  if (!type.isIndexedAccessType() || !holdsOnly(values, "unknown")) return values;
  const tables = unionMembers(type.getObjectType());
  if (!tables.every((table) => table.isObjectType())) return values;
  return tables.flatMap((table) => [...slotsOf(types, table)]).flatMap((slot) => alternativesOf(types, slot.content()));
}
