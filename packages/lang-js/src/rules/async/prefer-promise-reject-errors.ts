import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { canBeError } from "../../helpers/values/errors.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isGlobalMember, isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { variableOf } from "../../helpers/scopes/variables.js";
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
    schema: z.tuple([
      z.strictObject({
        allowEmptyReject: z.boolean().check(z.describe("Whether to allow `reject()` with no argument.")),
      }),
    ]),
    defaultOptions: [{ allowEmptyReject: false }],
    messages: { notError: "Reject the promise with an `Error` object." },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "Promise")) return {};
    const [{ allowEmptyReject }] = context.options;
    const isGoodReason = (reason: AST.Node | undefined): boolean =>
      reason ? canBeError(reason) && !isGlobalReference(sourceCode, reason, "undefined") : allowEmptyReject;
    return {
      CallExpression(node) {
        if (rejects(sourceCode, node.callee) && !isGoodReason(node.arguments[0]))
          context.report({ node, messageId: "notError" });
      },
    };
  },
});

/** Whether a callee is a function that rejects a promise, to judge by where its name is defined. */
function rejects(sourceCode: SourceCode, callee: AST.Node): boolean {
  if (callee.type !== "Identifier") return isGlobalMember(sourceCode, callee, "Promise", "reject");
  const parameters = sourceCode.memo(rejectParameters);
  const names = parameters.size > 0 ? variableOf(sourceCode, callee)?.identifiers : undefined;
  return names?.some((name) => parameters.has(name)) ?? false;
}

/** The `b` of each `new Promise((a, b) => …)`. TypeScript's `this` parameter takes no argument. */
function rejectParameters(sourceCode: SourceCode): Set<AST.Node | undefined> {
  const executors = sourceCode
    .getNodesOfType("NewExpression")
    .filter(({ callee }) => isGlobalReference(sourceCode, callee, "Promise"))
    .map((promise): AST.Node | undefined => promise.arguments[0])
    .filter(isFunction);
  return new Set(executors.map(({ params }) => params.filter((param) => !isIdentifierNamed(param, "this"))[1]));
}
