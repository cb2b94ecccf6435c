import type { Fix, Fixer, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { CodePathTracker } from "../../../helpers/flow/code-paths.js";
import { functionHeadRange, isFunction } from "../../../helpers/functions/functions.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { addVoid } from "../../../helpers/fixes/void-operator.js";
import { arrayMethodCalling } from "./array-methods.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the callback of an array method such as `map` or `filter` to return a value",
      why: "The method works with what its callback returns. If that is not wanted, `forEach` is the one to use.",
      bad: ["const names = users.map((user) => { user.name; });"],
      good: ["const names = users.map((user) => { return user.name; });"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({ allowImplicit: z.boolean(), checkForEach: z.boolean(), allowVoid: z.boolean() }),
    ]),
    defaultOptions: [{ allowImplicit: false, checkForEach: false, allowVoid: false }],
    messages: {
      reachesEnd: "`{{method}}` needs a value from this callback, which can reach its end without returning one.",
      noValue: "`{{method}}` needs a value from this `return`.",
      ignoredValue: "`forEach` ignores the value that this callback returns.",
      addBraces: "Put the expression in braces.",
      addVoid: "Put `void` before the expression.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowImplicit, checkForEach, allowVoid }] = context.options;
    const tracker = new CodePathTracker();

    function isIgnoredValue(value: Node): boolean {
      return checkForEach && !(allowVoid && isUnary(value, "void"));
    }

    function voidSuggestions(value: Node): SuggestionDescriptor<"addVoid">[] {
      return allowVoid ? [{ messageId: "addVoid", fix: (fixer) => addVoid(sourceCode, fixer, value) }] : [];
    }

    function checkEnd(node: FunctionNode): void {
      const method = arrayMethodCalling(node);
      if (!method) return;
      const { body } = node;
      if (body.type === "BlockStatement") {
        if (method === "forEach" || !tracker.isReachable) return;
        context.report({ range: functionHeadRange(sourceCode, node), messageId: "reachesEnd", data: { method } });
      } else if (method === "forEach" && isIgnoredValue(body)) {
        context.report({
          range: functionHeadRange(sourceCode, node),
          messageId: "ignoredValue",
          suggest: [
            { messageId: "addBraces", fix: (fixer) => addBraces(fixer, sourceCode, body) },
            ...voidSuggestions(body),
          ],
        });
      }
    }

    return {
      ...tracker.listeners,
      "ArrowFunctionExpression:exit": checkEnd,
      "FunctionExpression:exit": checkEnd,
      ReturnStatement(node) {
        const { owner } = tracker;
        const method = isFunction(owner) && arrayMethodCalling(owner);
        if (method === "forEach") {
          if (!node.argument || !isIgnoredValue(node.argument)) return;
          context.report({ node, messageId: "ignoredValue", suggest: voidSuggestions(node.argument) });
        } else if (method && !node.argument && !allowImplicit) {
          context.report({ node, messageId: "noValue", data: { method } });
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
