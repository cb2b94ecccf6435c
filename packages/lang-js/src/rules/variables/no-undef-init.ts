import type { Fix, Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isSvelte } from "../../helpers/scopes/reactivity.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow initializing a variable to `undefined`",
      why: "A variable without an initializer is `undefined` already.",
      bad: ["let result = undefined;", "export let current = undefined;"],
      good: ["let result;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      needless: "`{{name}}` starts as `undefined` anyway, so this initializer is not needed.",
      remove: "Remove the initializer.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      VariableDeclarator(node) {
        const {
          id,
          init,
          parent: { kind },
        } = node;
        if (
          !isIdentifierNamed(init, "undefined") ||
          (kind !== "let" && kind !== "var") ||
          isDeclared(sourceCode, "undefined", node)
        )
          return;
        // This is how a prop is made optional.
        if (isSvelte(context) && sourceCode.getDeclaredVariables(node)[0]?.isAssignedElsewhere) return;
        const range: Range = [id.range[1], node.range[1]];
        // In a loop, the initializer of a `var` resets it.
        const canFix = kind === "let" && id.type === "Identifier" && !hasComments(sourceCode, { range });
        const fix = (): Fix | null => (canFix ? { range, text: "" } : null);
        // TypeScript takes the type of an export from its initializer, and Svelte takes it for a prop's default.
        const isSafe = node.parent.parent.type !== "ExportNamedDeclaration";
        context.report({
          node,
          messageId: "needless",
          data: { name: id.type === "Identifier" ? id.name : sourceCode.getText(id) },
          ...(isSafe ? { fix } : { suggest: [{ messageId: "remove", fix }] }),
        });
      },
    };
  },
});
