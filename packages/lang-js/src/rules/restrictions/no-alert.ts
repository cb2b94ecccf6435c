import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

const DIALOGS = new Set(["alert", "confirm", "prompt"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `alert`, `confirm` and `prompt`",
      why: "These dialogs block the page and cannot be styled. They are often left over from debugging.",
      bad: ['alert("Saved");', 'window.confirm("Delete it?");'],
      good: ['toast.show("Saved");'],
    },
    messages: { dialog: '"{{name}}" blocks the page. Use a dialog of your own.' },
  },
  create(context) {
    const { sourceCode } = context;

    function isWindow(node: AST.Node): boolean {
      if (node.type === "ThisExpression") return sourceCode.getScope(node).type === "global";
      if (isIdentifierNamed(node, "window")) return !isDeclared(sourceCode, "window", node);
      return isGlobalReference(sourceCode, node, "globalThis");
    }

    return {
      CallExpression(node) {
        const callee = skipChain(node.callee);
        const name = callee.type === "Identifier" ? callee.name : staticPropertyName(callee);
        if (!name || !DIALOGS.has(name)) return;
        const isBuiltIn =
          callee.type === "MemberExpression"
            ? isWindow(callee.object)
            : callee.type === "Identifier" && !isDeclared(sourceCode, name, node);
        if (isBuiltIn) context.report({ node, messageId: "dialog", data: { name } });
      },
    };
  },
});
