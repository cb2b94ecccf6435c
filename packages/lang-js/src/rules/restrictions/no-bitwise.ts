import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isNumberLiteral } from "../../helpers/syntax/literals.js";

/** ECMA-262's bitwise shift operators and binary bitwise operators. Each has an assignment form. */
const BINARY = ["<<", ">>", ">>>", "&", "^", "|"] as const;
const OPERATORS = ["~", ...BINARY, ...BINARY.map((operator) => `${operator}=` as const)] as const;
const BITWISE: ReadonlySet<string> = new Set(OPERATORS);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow bitwise operators",
      why: "They are rare in most code, so `&` or `|` is often a mistyped `&&` or `||`.",
      bad: ["const shown = open | pinned;"],
      good: ["const shown = open || pinned;", { code: "const whole = ratio | 0;", options: [{ int32Hint: true }] }],
    },
    schema: z.tuple([
      z.strictObject({
        allow: z.array(z.enum(OPERATORS)).check(z.describe("The operators to allow.")),
        int32Hint: z.boolean().check(z.describe("Whether to allow `value | 0`, which converts to a 32-bit integer.")),
      }),
    ]),
    defaultOptions: [{ allow: [], int32Hint: false }],
    messages: {
      bitwise: "The project does not allow the bitwise operator `{{operator}}`. Check whether it is a typo.",
    },
  },
  create(context) {
    const [{ allow, int32Hint }] = context.options;

    function check(node: AST.BinaryExpression | AST.AssignmentExpression | AST.UnaryExpression): void {
      const { operator } = node;
      if (!BITWISE.has(operator) || allow.some((allowed) => allowed === operator)) return;
      if (int32Hint && node.operator === "|" && isNumberLiteral(node.right) && node.right.value === 0) return;
      context.report({ node, messageId: "bitwise", data: { operator } });
    }

    return { BinaryExpression: check, AssignmentExpression: check, UnaryExpression: check };
  },
});
