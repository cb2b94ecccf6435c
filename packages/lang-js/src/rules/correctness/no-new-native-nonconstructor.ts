import type { Fix, Fixer } from "@polyglint/core";
import type { NewExpression } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { needsPrecedingSemicolon } from "../../helpers/fixes/semicolons.js";

const NAMES = new Set(["Symbol", "BigInt"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `new` with `Symbol` and `BigInt`",
      why: "They are not constructors, so `new` throws a `TypeError`.",
      bad: ['const key = new Symbol("key");'],
      good: ['const key = Symbol("key");'],
      recommended: true,
    },
    hasSuggestions: true,
    messages: { notConstructor: "`{{name}}` is not a constructor.", removeNew: "Call it without `new`." },
  },
  create(context) {
    const { sourceCode } = context;
    function* removeNew(fixer: Fixer, node: NewExpression): Iterable<Fix> {
      const [start] = node.range;
      const [calleeStart, calleeEnd] = rangeWithParentheses(sourceCode, node.callee);
      const comments = sourceCode.text.slice(start + "new".length, calleeStart).trimStart();
      // After `return` or `throw`, a line break in a comment would end the statement.
      if (LINE_BREAK.test(comments)) return;
      const needsSemicolon = sourceCode.text[calleeStart] === "(" && needsPrecedingSemicolon(sourceCode, node);
      yield fixer.replaceTextRange([start, calleeStart], (needsSemicolon ? ";" : "") + comments);
      if (calleeEnd === node.range[1]) yield fixer.insertTextAfter(node, "()");
    }

    return {
      NewExpression(node) {
        const { callee } = node;
        if (!isGlobalReference(sourceCode, callee, NAMES)) return;
        context.report({
          node: callee,
          messageId: "notConstructor",
          data: { name: sourceCode.getText(callee) },
          suggest: [{ messageId: "removeNew", fix: (fixer) => removeNew(fixer, node) }],
        });
      },
    };
  },
});
