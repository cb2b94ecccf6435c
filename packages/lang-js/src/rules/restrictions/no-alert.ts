import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { globalReferences, mentions } from "../../helpers/scopes/globals.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { withChain } from "../../helpers/syntax/wrappers.js";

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
    messages: { dialog: "`{{name}}()` blocks the page. Use your own dialog instead." },
  },
  create(context) {
    const { sourceCode } = context;

    function reportCallOf(dialog: AST.Node, name: string | undefined): void {
      const callee = withChain(dialog);
      const node = callee.parent;
      if (node?.type === "CallExpression" && node.callee === callee) {
        context.report({ node, messageId: "dialog", data: { name } });
      }
    }

    function followWindow(window: AST.Node): void {
      const member = roleOf(window) === "accessed" && memberNamed(window.parent!, DIALOGS);
      if (member) reportCallOf(member, staticPropertyName(member));
    }

    const names = [...DIALOGS].filter((name) => mentions(sourceCode, name));
    if (names.length === 0) return {};
    return {
      Program() {
        for (const name of names) for (const use of freeUsesOf(sourceCode, name)) reportCallOf(use, name);
        freeUsesOf(sourceCode, "window").forEach(followWindow);
        for (const { identifier } of globalReferences(sourceCode, "globalThis")) followWindow(identifier);
      },
      ThisExpression(node) {
        if (sourceCode.getScope(node).type === "global") followWindow(node);
      },
    };
  },
});

/** The uses of a name that the file does not declare, whether or not the config lists a browser's globals. */
function freeUsesOf(sourceCode: SourceCode, name: string): AST.Node[] {
  const references = new Set([...globalReferences(sourceCode, name), ...sourceCode.scopeManager.globalScope.through]);
  return [...references]
    .map(({ identifier }) => identifier)
    .filter((use) => use.name === name && !isDeclared(sourceCode, name, use));
}
