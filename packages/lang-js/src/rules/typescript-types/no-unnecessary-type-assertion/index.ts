import type { Fix, Fixer, FixFunction } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, bare } from "../../../helpers/fixes/code.js";
import { removal } from "../../../helpers/fixes/edits.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { semicolonAfter } from "../../../helpers/fixes/semicolons.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import { isUnusedDeclaration } from "../../../helpers/typescript/dependents.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { type Cast, isCast, isConstCast, judgeCast } from "./casts.js";
import { judgeNonNull } from "./non-null.js";
import { infersTypeArguments, isOnlyInput, receiverOf } from "./receivers.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a type assertion that has no effect",
      why: "It makes readers think that the compiler needs help, and it hides an error when the type changes later.",
      bad: [
        "declare const title: string;\nconsole.log((title as string).length, title!.length);",
        "declare function show(text?: string): void;\ndeclare const note: string | undefined;\nshow(note!);",
        "declare const note: string | undefined;\nexport const text: string | undefined = note!;",
      ],
      good: ["declare const note: string | undefined;\nconsole.log(note!.length);", 'let side = "left" as const;'],
    },
    schema: z.tuple([
      z.strictObject({
        checkLiteralConstAssertions: z
          .boolean()
          .check(z.describe("Whether to report `as const` on a literal that a constant holds.")),
        typesToIgnore: z.array(z.string()).check(z.describe("Types that may always be asserted, as they are written.")),
      }),
    ]),
    defaultOptions: [{ checkLiteralConstAssertions: false, typesToIgnore: [] }],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      same: "The compiler already knows what this assertion tells it.",
      accepted: "The code compiles without this assertion, which only switches off a check.",
      remove: "Remove the assertion.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ checkLiteralConstAssertions, typesToIgnore }] = context.options;

    function report(node: Node, messageId: "same" | "accepted", fix: FixFunction, isSafe = true): void {
      context.report({ node, messageId, ...offer({ messageId: "remove", fix }, { isSafe }) });
    }

    function checkCast(node: Cast): void {
      if (
        isConstCast(node)
          ? !checkLiteralConstAssertions
          : typesToIgnore.includes(sourceCode.getText(node.typeAnnotation))
      )
        return;
      // In `value as unknown as T`, neither cast may be needed, or only the inner one.
      for (const operand of new Set([innermostOperand(node), node.expression])) {
        const verdict = judgeCast(types, node, operand);
        if (verdict) return report(node, verdict, (fixer) => withoutCasts(sourceCode, fixer, node, operand));
      }
    }

    /** Whether other code may rely on the type that a `!` gives, although its own place does not. */
    function isSeenElsewhere(node: Node): boolean {
      const receiver = receiverOf(node);
      if (receiver?.type === "VariableDeclarator") return !isUnusedDeclaration(sourceCode, receiver);
      return !!receiver && infersTypeArguments(types, receiver) && !isOnlyInput(node, receiver);
    }

    return {
      TSAsExpression: checkCast,
      TSTypeAssertion: checkCast,
      TSNonNullExpression(node) {
        const verdict = judgeNonNull(sourceCode, types, node);
        const [, end] = node.range;
        if (verdict) report(node, verdict, () => removal([end - 1, end]), verdict === "same" || !isSeenElsewhere(node));
      },
    };
  },
});

function innermostOperand({ expression }: Cast): Node {
  return isCast(expression) && !isConstCast(expression) ? innermostOperand(expression) : expression;
}

function withoutCasts(sourceCode: SourceCode, fixer: Fixer, cast: Cast, operand: Node): Fix | null {
  const kept = rangeWithParentheses(sourceCode, operand);
  if (cast.type === "TSAsExpression" && operand === cast.expression) {
    const before = sourceCode.text.slice(kept[1], indexOfCode(sourceCode, "as", kept[1]));
    return { range: [kept[1] + before.trimEnd().length, cast.range[1]], text: semicolonAfter(sourceCode, cast) };
  }
  if (hasCommentsOutside(sourceCode, cast, operand)) return null;
  return replaceExpression(
    sourceCode,
    fixer,
    cast,
    (operand === cast.expression ? asWritten : bare)(sourceCode, operand),
  );
}
