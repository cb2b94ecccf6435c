import type { Fix, Fixer, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { addVoid } from "../../../helpers/fixes/void-operator.js";
import { isEndReachable } from "../../../helpers/flow/reachability.js";
import { returnsOf } from "../../../helpers/flow/returns.js";
import { functionHeadRange } from "../../../helpers/functions/functions.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { callbacksOf } from "./array-methods.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the callback of an array method such as `map` or `filter` to return a value",
      why: "These methods use the value that their callback returns. If you need no result, use `forEach`.",
      bad: [
        "const names = users.map((user) => { user.name; });",
        { code: "users.forEach((user) => greet(user));", options: [{ checkForEach: true, allowVoid: true }] },
      ],
      good: ["const names = users.map((user) => { return user.name; });"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowImplicit: z.boolean().check(z.describe("Whether to allow `return;` without a value.")),
        checkForEach: z.boolean().check(z.describe("Whether to report a `forEach` callback that returns a value.")),
        allowVoid: z
          .boolean()
          .check(z.describe("With `checkForEach`, whether to allow a value that starts with `void`.")),
      }),
    ]),
    defaultOptions: [{ allowImplicit: false, checkForEach: false, allowVoid: false }],
    messages: {
      reachesEnd: "`{{method}}` needs a value from this callback, but the callback can end without returning one.",
      noValue: "`{{method}}` needs a value from this `return`.",
      ignoredValue: "`forEach` ignores the value that this callback returns.",
      addBraces: "Put the expression in braces.",
      addVoid: "Put `void` before the expression.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowImplicit, checkForEach, allowVoid }] = context.options;

    function requireValue(callback: FunctionNode, method: string): void {
      if (callback.body.type !== "BlockStatement") return;
      const data = { method };
      if (isEndReachable(sourceCode, callback))
        context.report({ range: functionHeadRange(sourceCode, callback), messageId: "reachesEnd", data });
      for (const node of returnsOf(sourceCode, callback)) {
        if (!node.argument && !allowImplicit) context.report({ node, messageId: "noValue", data });
      }
    }

    function forbidValue(callback: FunctionNode): void {
      const { body } = callback;
      if (body.type !== "BlockStatement" && isValue(body)) {
        context.report({
          range: functionHeadRange(sourceCode, callback),
          messageId: "ignoredValue",
          suggest: [
            { messageId: "addBraces", fix: (fixer) => addBraces(fixer, sourceCode, body) },
            ...voidSuggestions(body),
          ],
        });
      }
      for (const node of returnsOf(sourceCode, callback)) {
        if (node.argument && isValue(node.argument))
          context.report({ node, messageId: "ignoredValue", suggest: voidSuggestions(node.argument) });
      }
    }

    function isValue(expression: Node): boolean {
      return !(allowVoid && isUnary(expression, "void"));
    }

    function voidSuggestions(value: Node): SuggestionDescriptor<"addVoid">[] {
      return allowVoid ? [{ messageId: "addVoid", fix: (fixer) => addVoid(sourceCode, fixer, value) }] : [];
    }

    return {
      CallExpression(call) {
        for (const callback of callbacksOf(sourceCode, call)) {
          const method = staticPropertyName(call.callee)!;
          if (method !== "forEach") requireValue(callback, method);
          else if (checkForEach) forbidValue(callback);
        }
      },
    };
  },
});

function addBraces(fixer: Fixer, sourceCode: SourceCode, body: Node): Fix | null {
  const range = rangeWithParentheses(sourceCode, body);
  const text = sourceCode.text.slice(...range);
  // At the start of a statement these would begin a declaration.
  return fixer.replaceTextRange(
    range,
    /^(?:function|class|async\s+function)\b/.test(text) ? `{(${text})}` : `{${text}}`,
  );
}
