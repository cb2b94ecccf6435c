import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isDeclared } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow initializing a variable to `undefined`",
      why: "A variable without an initializer is `undefined` already.",
      bad: ["let result = undefined;"],
      good: ["let result;"],
    },
    fixable: "code",
    messages: { needless: '"{{name}}" is undefined without this initializer.' },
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
        const range: Range = [id.range[1], node.range[1]];
        // In a loop, the initializer of a `var` resets it.
        const canFix = kind === "let" && id.type === "Identifier" && !hasComments(sourceCode, { range });
        context.report({
          node,
          messageId: "needless",
          data: { name: id.type === "Identifier" ? id.name : sourceCode.getText(id) },
          fix: (fixer) => (canFix ? fixer.removeRange(range) : null),
        });
      },
    };
  },
});
