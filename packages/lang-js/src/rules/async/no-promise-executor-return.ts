import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { addVoid } from "../../helpers/fixes/void-operator.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a value from a promise executor",
      why: "The value is ignored. It neither resolves nor rejects the promise.",
      bad: [
        "new Promise((resolve) => { if (cached) return cached; load(resolve); });",
        "new Promise((resolve) => setTimeout(resolve, 100));",
        { code: "new Promise((resolve) => load(resolve));", options: [{ allowVoid: true }] },
      ],
      good: ["new Promise((resolve) => { if (cached) resolve(cached); else load(resolve); });"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowVoid: z
          .boolean()
          .check(
            z.describe("Whether to allow a value that starts with `void`, as in `(resolve) => void start(resolve)`."),
          ),
      }),
    ]),
    defaultOptions: [{ allowVoid: false }],
    messages: {
      ignored: "The return value of a promise executor is ignored. To resolve the promise, call `resolve`.",
      addVoid: "Put `void` before the value.",
      addBraces: "Put the body in braces.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "Promise")) return {};
    const [{ allowVoid }] = context.options;
    const check = (node: AST.Node, value: AST.Expression): void => {
      if (allowVoid && isUnary(value, "void")) return;
      context.report({
        node,
        messageId: "ignored",
        suggest: [
          { messageId: "addVoid", fix: (fixer) => (allowVoid ? addVoid(sourceCode, fixer, value) : null) },
          { messageId: "addBraces", fix: (fixer) => (node === value ? addBraces(sourceCode, fixer, value) : null) },
        ],
      });
    };
    return {
      ArrowFunctionExpression(node) {
        if (node.body.type !== "BlockStatement" && isExecutor(sourceCode, node)) check(node.body, node.body);
      },
      ReturnStatement(node) {
        if (node.argument && isExecutor(sourceCode, enclosingFunction(node))) check(node, node.argument);
      },
    };
  },
});

function isExecutor(sourceCode: SourceCode, node: AST.FunctionNode | undefined): boolean {
  const call = node?.parent;
  return (
    call?.type === "NewExpression" &&
    call.arguments[0] === node &&
    isGlobalReference(sourceCode, call.callee, "Promise")
  );
}

function addBraces(sourceCode: SourceCode, fixer: Fixer, body: AST.Expression): Fix[] | null {
  // As a statement it would be a declaration, which needs a name.
  if ((body.type === "FunctionExpression" || body.type === "ClassExpression") && !body.id) return null;
  const range = rangeWithParentheses(sourceCode, body);
  return [fixer.insertTextBeforeRange(range, "{"), fixer.insertTextAfterRange(range, "}")];
}
