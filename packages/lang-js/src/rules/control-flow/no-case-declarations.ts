import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `let`, `const`, `class` and `function` directly in a `case`",
      why: "The name is visible in the whole `switch`, but it has a value only if its own case ran.",
      bad: ["switch (kind) { case 1: const size = 2; use(size); }"],
      good: ["switch (kind) { case 1: { const size = 2; use(size); } }"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      leaks: "This declaration is also visible in the other cases. Put braces around the statements of this case.",
      addBlock: "Put the case's statements in a block.",
    },
  },
  create(context) {
    return {
      SwitchCase({ consequent }) {
        for (const node of consequent) {
          if (!isLexicalDeclaration(node)) continue;
          const fix = (fixer: Fixer): Fix[] => [
            fixer.insertTextBefore(consequent[0]!, "{ "),
            fixer.insertTextAfter(consequent.at(-1)!, " }"),
          ];
          context.report({ node, messageId: "leaks", suggest: [{ messageId: "addBlock", fix }] });
        }
      },
    };
  },
});

function isLexicalDeclaration(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind !== "var";
  return node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
}
