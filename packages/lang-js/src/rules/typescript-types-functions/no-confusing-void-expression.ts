import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../ast/index.js";
import { addingKeyword } from "../../helpers/fixes/keyword-operators.js";
import { offer } from "../../helpers/fixes/offer.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { isTypeWrapper, withChain } from "../../helpers/syntax/wrappers.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { canBe, hasFlag, isVoid } from "../../types/questions/parts.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import { type Type, TypeFlags } from "../../types/typescript.js";
import { asStatement, isIdleReturn } from "./drop-result.js";
import { expectedTypesOf } from "./expectations.js";

const ignores = (what: string): z.ZodMiniBoolean<boolean> =>
  z.boolean().check(z.describe(`Whether to accept ${what}.`));

const isNothing = (type: Type): boolean => hasFlag(type, TypeFlags.VoidLike);

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using the result of a call that returns nothing",
      why: "The code reads as if there were a value. Often the function changes its argument in place, or its `return` was forgotten.",
      bad: [
        "declare const sizes: number[];\nconst doubled = sizes.forEach((size) => size * 2);",
        'const notify = () => console.log("saved");',
        { code: 'const answer = alert("Saved");', options: [{ ignoreVoidOperator: true }] },
      ],
      good: ['const notify = () => {\n  console.log("saved");\n};'],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreArrowShorthand: ignores("such a call as the body of an arrow function"),
        ignoreVoidOperator: ignores("such a call after `void`. The fixes then add a `void`"),
        ignoreVoidReturningFunctions: ignores("that a function returns such a call if its return type has `void`"),
      }),
    ]),
    defaultOptions: [{ ignoreArrowShorthand: false, ignoreVoidOperator: false, ignoreVoidReturningFunctions: false }],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      used: "This expression has no value, but its result is used. Make it a statement of its own.",
      returned: "This expression has no value, but the function returns it. Make it a statement of its own.",
      unmarked: "This expression has no value, but its result is used. If that is meant, put `void` before it.",
      addVoid: "Add `void`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;

    function isMeantToReturnVoid(owner: FunctionNode): boolean {
      const results = owner.returnType
        ? [types.typeOf(owner.returnType)]
        : expectedTypesOf(types, owner).flatMap((type) => returnTypesOf(types, type));
      return results.some((type) => canBe(type, isVoid));
    }

    function check(expression: Node): void {
      const node = withChain(expression);
      const value = carrierOf(node);
      const role = roleOf(value);
      if (role === "discarded" && (options.ignoreVoidOperator || !isUnary(value.parent!, "void"))) return;
      const owner = role === "returned" ? enclosingFunction(value) : undefined;
      if (owner?.body === value && options.ignoreArrowShorthand) return;
      if (!isNothing(types.constrainedTypeOf(expression))) return;
      if (owner && options.ignoreVoidReturningFunctions && isMeantToReturnVoid(owner)) return;

      if (options.ignoreVoidOperator) {
        const edit = { messageId: "addVoid", fix: addingKeyword(sourceCode, "void", node) } as const;
        context.report({ node, messageId: "unmarked", ...offer(edit, { isSafe: owner !== undefined }) });
      } else {
        // A list of expressions is no clearer as one statement.
        const fix =
          owner && value.type !== "SequenceExpression" && isIdleReturn(types, owner, value)
            ? () => asStatement(sourceCode, value)
            : null;
        context.report({ node, messageId: owner ? "returned" : "used", fix });
      }
    }

    return { AwaitExpression: check, CallExpression: check, TaggedTemplateExpression: check };
  },
});

/** The outermost expression that takes the value of a node without looking at it. A cast claims that there is one. */
function carrierOf(node: Node): Node {
  const { parent } = node;
  return parent && roleOf(node) === "passed" && !isTypeWrapper(parent) ? carrierOf(parent) : node;
}
