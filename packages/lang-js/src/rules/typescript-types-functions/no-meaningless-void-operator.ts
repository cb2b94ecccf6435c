import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { removingKeyword } from "../../helpers/fixes/keyword-operators.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isNumberLiteral, isStringLiteral } from "../../helpers/syntax/literals.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { hasFlag, isAny, isNever, mustBe } from "../../types/questions/parts.js";
import { canBeThenable } from "../../types/questions/promises.js";
import { TypeFlags } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `void` where it discards no result",
      why: "`void` tells readers that a promise or the result of a call is ignored on purpose. Anywhere else it misleads them. `void 0` and `void` before an assignment are accepted.",
      bad: ['void console.log("saved");', 'const notify = () => void console.log("saved");'],
      good: ['console.log("saved");\nvoid fetch("/ping");'],
    },
    schema: z.tuple([
      z.strictObject({
        checkNever: z.boolean().check(z.describe("Whether to report `void` before a call that never returns.")),
      }),
    ]),
    defaultOptions: [{ checkNever: false }],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      noResult: "This call returns `{{type}}`, so `void` has nothing to discard.",
      noCall: "`void` is for a promise or the result of a call, and this is neither.",
      remove: "Remove the `void`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ checkNever }] = context.options;
    const emptyFlags = TypeFlags.VoidLike | (checkNever ? TypeFlags.Never : TypeFlags.None);

    return {
      UnaryExpression(node) {
        if (node.operator !== "void") return;
        const source = sourceOf(node.argument);
        if (source.type === "AssignmentExpression" || (isNumberLiteral(source) && source.value === 0)) return;
        const type = types.typeOf(node.argument);
        const isCall = source.type === "CallExpression";
        const discardsSomething = isCall
          ? !mustBe(type, (part) => hasFlag(part, emptyFlags))
          : canBeThenable(types, type) || (isAny(type) && !types.isTrusted);
        if (discardsSomething) return;
        // A lone string can be a directive, and a lone call that never returns makes the code after it unreachable.
        const isSafe = roleOf(node) === "discarded" && !isStringLiteral(source) && !(isCall && isNever(type));
        context.report({
          node,
          messageId: isCall ? "noResult" : "noCall",
          data: { type: types.textOf(type) },
          ...offer({ messageId: "remove", fix: removingKeyword(sourceCode, node) }, { isSafe }),
        });
      },
    };
  },
});

/** The expression that computes a value, without the casts and the commas around it. */
function sourceOf(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === "SequenceExpression" ? sourceOf(node.expressions.at(-1)!) : node;
}
