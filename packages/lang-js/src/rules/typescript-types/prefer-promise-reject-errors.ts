import * as z from "zod/mini";
import type { CallExpression, NewExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { variableDeclaredBy } from "../../helpers/scopes/variables.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { isPromiseConstructor } from "../../types/questions/promises.js";
import { isThrowable, thrownValueOptions } from "./thrown-values.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require that the reason of a rejected promise has the type `Error`",
      why: "Only an `Error` carries a stack trace that shows where the rejection came from. Types also show what a variable holds, which the rule of this name without `ts/` cannot see.",
      bad: ['const reason = "timeout";\nPromise.reject(reason);', "new Promise((resolve, reject) => reject());"],
      good: ['const reason = new RangeError("timeout");\nPromise.reject(reason);'],
    },
    schema: z.tuple([
      z.extend(thrownValueOptions, {
        allowEmptyReject: z.boolean().check(z.describe("Whether a rejection may have no reason.")),
      }),
    ]),
    defaultOptions: [{ allow: [], allowEmptyReject: false, allowThrowingAny: false, allowThrowingUnknown: false }],
    messages: {
      notError: "This rejects with a value of type `{{type}}`. Reject with an `Error`.",
      empty: "This rejects without a reason. Reject with an `Error`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;
    const isPromiseClass = (node: Node): boolean => isPromiseConstructor(types, types.typeOf(node));

    function checkReason(node: CallExpression): void {
      const type = node.arguments[0] && types.typeOf(node.arguments[0]);
      if (!type && !options.allowEmptyReject) context.report({ node, messageId: "empty" });
      if (type && !isThrowable(types, type, options))
        context.report({ node, messageId: "notError", data: { type: types.textOf(type) } });
    }

    return {
      CallExpression(node) {
        const method = methodCallOf(sourceCode, node);
        if (method?.name === "reject" && isPromiseClass(method.object)) checkReason(node);
      },
      NewExpression(node) {
        const reject = rejectParameterOf(node);
        if (reject && isPromiseClass(node.callee)) callsOf(sourceCode, reject).forEach(checkReason);
      },
    };
  },
});

/** The `b` of `new X((a, b) => …)`. A `this` parameter takes no argument. */
function rejectParameterOf({ arguments: [executor] }: NewExpression): Node | undefined {
  return isFunction(executor) ? executor.params.filter((param) => !isIdentifierNamed(param, "this"))[1] : undefined;
}

function callsOf(sourceCode: SourceCode, parameter: Node): CallExpression[] {
  const references = parameter.type === "Identifier" ? variableDeclaredBy(sourceCode, parameter)?.references : [];
  return (references ?? []).flatMap(({ identifier }) => {
    const { parent } = identifier;
    return parent.type === "CallExpression" && parent.callee === identifier ? [parent] : [];
  });
}
