import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { variableOf } from "../../helpers/scopes/variables.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf, rejectionHandlerOf } from "../../types/questions/method-calls.js";
import { canBeThenable } from "../../types/questions/promises.js";
import type { Types } from "../../types/types.js";
import { isThrowable, thrownValueOptions } from "./thrown-values.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require that a thrown value has the type `Error`",
      why: "Only an `Error` carries a stack trace, and code that catches one expects a `message`.",
      bad: ['const reason = "The cart is empty.";\nthrow reason;', "throw { status: 404 };"],
      good: ['class CartError extends Error {}\nthrow new CartError("The cart is empty.");'],
    },
    schema: z.tuple([
      z.extend(thrownValueOptions, {
        allowRethrowing: z.boolean().check(z.describe("Whether a value that was caught may be thrown again.")),
      }),
    ]),
    defaultOptions: [{ allow: [], allowRethrowing: true, allowThrowingAny: true, allowThrowingUnknown: true }],
    messages: { notError: "This throws a value of type `{{type}}`. Throw an `Error`." },
  },
  create(context, types) {
    const [options] = context.options;
    return {
      ThrowStatement({ argument }) {
        const type = types.typeOf(argument);
        if (isThrowable(types, type, options)) return;
        if (options.allowRethrowing && wasCaught(context.sourceCode, types, argument)) return;
        context.report({ node: argument, messageId: "notError", data: { type: types.textOf(type) } });
      },
    };
  },
});

/** Whether an expression is the parameter of a `catch` clause, or of the function that handles a rejection. */
function wasCaught(sourceCode: SourceCode, types: Types, node: Node): boolean {
  const name = node.type === "Identifier" ? variableOf(sourceCode, node)?.identifiers[0] : undefined;
  const owner = name?.parent;
  if (owner?.type === "CatchClause") return true;
  if (!isFunction(owner) || owner.params[0] !== name) return false;
  const method = methodCallOf(sourceCode, owner.parent);
  return !!method && rejectionHandlerOf(method) === owner && canBeThenable(types, types.typeOf(method.object));
}
