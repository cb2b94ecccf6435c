import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { canBeError } from "../../helpers/values/errors.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isGlobalMember, isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require an `Error` as the reason of a rejected promise",
      why: "Only an `Error` carries a stack trace that shows where the rejection came from.",
      bad: ['Promise.reject("timeout");', "new Promise((resolve, reject) => reject());"],
      good: ['Promise.reject(new Error("timeout"));'],
    },
    schema: z.tuple([z.strictObject({ allowEmptyReject: z.boolean() })]),
    defaultOptions: [{ allowEmptyReject: false }],
    messages: { notError: "Reject with an Error object." },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "Promise")) return {};
    const [{ allowEmptyReject }] = context.options;
    const checkRejection = (node: AST.CallExpression): void => {
      const [reason] = node.arguments;
      const isFine = reason
        ? canBeError(reason) && !isGlobalReference(sourceCode, reason, "undefined")
        : allowEmptyReject;
      if (!isFine) context.report({ node, messageId: "notError" });
    };
    return {
      CallExpression(node) {
        if (isGlobalMember(sourceCode, node.callee, "Promise", "reject")) checkRejection(node);
      },
      NewExpression({ callee, arguments: [executor] }) {
        if (!isFunction(executor) || !isGlobalReference(sourceCode, callee, "Promise")) return;
        const reject = executor.params[isIdentifierNamed(executor.params[0], "this") ? 2 : 1];
        if (reject?.type !== "Identifier") return;
        const variable = sourceCode
          .getDeclaredVariables(executor)
          .find(({ identifiers }) => identifiers.includes(reject));
        for (const { identifier } of variable?.references ?? []) {
          const call = identifier.parent;
          if (call.type === "CallExpression" && call.callee === identifier) checkRejection(call);
        }
      },
    };
  },
});
