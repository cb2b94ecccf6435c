import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { comparedWithNull, strictNullishCheck } from "../../helpers/syntax/null-comparisons.js";
import { isEqualityOperator, isUnary, operatorRange } from "../../helpers/syntax/operators.js";

/** The kinds of comparison that the options tell apart. One comparison can be of several kinds. */
const TRAITS = {
  null: (node) => comparedWithNull(node) !== undefined,
  typeof: ({ left, right }) => [left, right].some((operand) => isUnary(operand, "typeof")),
  /** Nothing is converted, so the strict and the loose operator agree. */
  oneType: ({ left, right }) => sampleOf(left) !== undefined && typeof sampleOf(left) === typeof sampleOf(right),
} satisfies Record<string, (comparison: AST.BinaryExpression) => boolean>;

type Trait = keyof typeof TRAITS;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `===` and `!==`",
      why: "`==` and `!=` convert their operands by rules that few people know: `[] == false` is true.",
      bad: ["if (count == 0) reset();", 'if (typeof count == "number") reset();'],
      good: ["if (count === 0) reset();", { code: "if (user == null) logIn();", options: ["smart"] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z
        .enum(["always", "smart", "allow-null"])
        .check(
          z.describe(
            "`always` reports every `==` and `!=`. `allow-null` allows them with `null`. `smart` also allows them with `typeof`, and between two literals of the same type.",
          ),
        ),
      z.optional(
        z.strictObject({
          null: z
            .optional(z.enum(["always", "never", "ignore"]))
            .check(
              z.describe(
                "With `always`, how to compare with `null`: `always`, the default, requires `===`. `never` requires `==`, and `ignore` allows both.",
              ),
            ),
        }),
      ),
    ]),
    defaultOptions: ["always"],
    messages: {
      operator: "Use `{{wanted}}` instead of `{{actual}}`.",
      replace: "Change it to `{{wanted}}`.",
      nullish: "Keep the meaning: write one strict test for `null` and one for `undefined`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, details] = context.options;
    const forNull = mode === "always" ? details?.null : "ignore";
    const unchecked: Trait[] = mode === "smart" ? ["null", "typeof", "oneType"] : forNull === "ignore" ? ["null"] : [];
    const loose: Trait[] = forNull === "never" ? ["null"] : [];

    return {
      BinaryExpression(node) {
        const actual = node.operator;
        if (!isEqualityOperator(actual)) return;
        const has = (trait: Trait): boolean => TRAITS[trait](node);
        const wanted = actual.slice(0, 2) + (loose.some(has) ? "" : "=");
        if (wanted === actual || unchecked.some(has)) return;

        const range = operatorRange(sourceCode, node);
        const fix = (fixer: Fixer): Fix => fixer.replaceTextRange(range, wanted);
        const spellOut = (fixer: Fixer): Fix | null => {
          const text = wanted.length === 3 ? strictNullishCheck(sourceCode, node) : undefined;
          return text ? fixer.replaceText(node, text) : null;
        };
        context.report({
          range,
          messageId: "operator",
          data: { wanted, actual },
          ...(has("oneType")
            ? { fix }
            : {
                suggest: [
                  { messageId: "nullish", fix: spellOut },
                  { messageId: "replace", data: { wanted }, fix },
                ],
              }),
        });
      },
    };
  },
});

/** A value of the type that an operand shows in its spelling, or `undefined`. */
function sampleOf(operand: AST.Node): unknown {
  return operand.type === "Literal" ? operand.value : isUnary(operand, "typeof") ? "" : stringValueOf(operand);
}
