import * as z from "zod/mini";
import type { BinaryExpression, Node } from "../../ast/index.js";
import { bare, type Code, textAs } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isEqualityOperator, isUnary } from "../../helpers/syntax/operators.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { holdsOnly, isAbsent } from "../../types/questions/alternatives.js";
import { valuesOf } from "./expression-values.js";
import { flag } from "./flag-option.js";
import { NULL_CHECKS, withNullChecks } from "./null-checks.js";
import { isOnlyTested } from "./truth-tests.js";

interface Spelling {
  fallback: boolean | undefined;
  isNegated: boolean;
}

/** `a`, `!a`, `a ?? false` and so on. The fix is the first of these that gives what the comparison gives for each value. */
const SPELLINGS: readonly Spelling[] = [undefined, false, true].flatMap((fallback) =>
  [false, true].map((isNegated) => ({ fallback, isNegated })),
);

function resultOf({ fallback, isNegated }: Spelling, input: boolean | undefined): boolean | undefined {
  const value = input ?? fallback;
  return isNegated ? !value : value;
}

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comparing a boolean with `true` or `false`",
      why: "The boolean itself, or its negation, says the same in fewer words.",
      bad: ["declare const isOpen: boolean;\nif (isOpen === false) close();"],
      good: [
        "declare const isOpen: boolean;\nif (!isOpen) close();",
        "declare const isOpen: boolean | undefined;\nif (isOpen === false) close();",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowComparingNullableBooleansToTrue: flag("Whether a boolean that may be absent may be compared with `true`."),
        allowComparingNullableBooleansToFalse: flag(
          "Whether a boolean that may be absent may be compared with `false`.",
        ),
        ...NULL_CHECKS.option,
      }),
    ]),
    defaultOptions: [
      {
        allowComparingNullableBooleansToTrue: true,
        allowComparingNullableBooleansToFalse: true,
        ...NULL_CHECKS.default,
      },
    ],
    fixable: "code",
    messages: {
      plain: "This value is a boolean already, so it needs no comparison with `{{literal}}`.",
      nullable: "Test this value directly, or give it a default with `??`, instead of comparing it with `{{literal}}`.",
      ...NULL_CHECKS.message,
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;

    function check(node: BinaryExpression, subject: Node, literal: boolean): void {
      const values = valuesOf(types, subject);
      const present = values.filter((each) => !isAbsent(each));
      const isNullable = present.length < values.length;
      const allowsNullable = options[`allowComparingNullableBooleansTo${literal ? "True" : "False"}`];
      if (!holdsOnly(present, "boolean") || (isNullable && allowsNullable)) return;

      const whole = isUnary(node.parent, "!") ? node.parent : node;
      const isInverted = node.operator.startsWith("!") === (whole === node);
      const inputs = isNullable ? [true, false, undefined] : [true, false];
      const read = isOnlyTested(whole) ? Boolean : (result: unknown) => result;
      const { fallback, isNegated } = SPELLINGS.find((spelling) =>
        inputs.every((input) => read(resultOf(spelling, input)) === ((input === literal) !== isInverted)),
      )!;
      let code: Code = bare(sourceCode, subject);
      if (fallback !== undefined) code = { text: `${textAs("Coalesce", code)} ?? ${fallback}`, form: "Coalesce" };
      if (isNegated) code = { text: `!${textAs("Unary", code)}`, form: "Unary" };
      context.report({
        node,
        messageId: isNullable ? "nullable" : "plain",
        data: { literal: String(literal) },
        fix: (fixer) =>
          hasCommentsOutside(sourceCode, whole, subject) ? null : replaceExpression(sourceCode, fixer, whole, code),
      });
    }

    return withNullChecks(context, types, {
      BinaryExpression(node) {
        const { left, right } = node;
        if (!isEqualityOperator(node.operator)) return;
        if (right.type === "Literal" && typeof right.value === "boolean") check(node, left, right.value);
        else if (left.type === "Literal" && typeof left.value === "boolean") check(node, right, left.value);
      },
    });
  },
});
