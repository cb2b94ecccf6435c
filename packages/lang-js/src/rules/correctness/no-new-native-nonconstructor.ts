import { defineRule } from "../../define-rule.js";
import { rewriting } from "../../helpers/fixes/rewrites.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";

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
    return {
      NewExpression(node) {
        const { callee } = node;
        if (!isGlobalReference(sourceCode, callee, NAMES)) return;
        const written = sourceCode.getText(node).replace(/^new\s*/, "");
        const text = argumentsStart(sourceCode, node) === undefined ? `${written}()` : written;
        context.report({
          node: callee,
          messageId: "notConstructor",
          data: { name: sourceCode.getText(callee) },
          suggest: [{ messageId: "removeNew", fix: rewriting(sourceCode, [{ node, code: { text, form: "Call" } }]) }],
        });
      },
    };
  },
});
