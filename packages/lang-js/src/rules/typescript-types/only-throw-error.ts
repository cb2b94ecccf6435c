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

function wasCaught(sourceCode: SourceCode, types: Types, node: Node): boolean {
  const names = node.type === "Identifier" ? (variableOf(sourceCode, node)?.identifiers ?? []) : [];
  return sourceCode
    .memo(catchersIn)
    .some(
      ({ name, promise }) =>
        names.some((each) => each === name) && (!promise || canBeThenable(types, types.typeOf(promise))),
    );
}

/** A parameter that gets an error. One of a callback does so only if the method belongs to a promise. */
interface Catcher {
  name: Node | null | undefined;
  promise?: Node;
}

function catchersIn(sourceCode: SourceCode): Catcher[] {
  const clauses = sourceCode.getNodesOfType("CatchClause").map(({ param }) => ({ name: param }));
  const callbacks = sourceCode
    .getNodesOfType("CallExpression")
    .flatMap((call) => methodCallOf(sourceCode, call) ?? [])
    .flatMap((method) => {
      const handler = rejectionHandlerOf(method);
      return isFunction(handler) ? { name: handler.params[0], promise: method.object } : [];
    });
  return [...clauses, ...callbacks];
}
