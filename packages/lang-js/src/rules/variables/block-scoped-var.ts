import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { contains } from "../../helpers/text/ranges.js";
import { isBlockLike } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow using a `var` outside the block that declares it",
      why: "Such code works only because `var` ignores blocks, which surprises readers.",
      bad: ["if (ready) { var port = 80; } listen(port);"],
      good: ["var port; if (ready) { port = 80; } listen(port);"],
    },
    messages: { outside: "`{{name}}` is used outside the block that declares it on line {{line}}." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      VariableDeclaration(node) {
        if (node.kind !== "var") return;
        const block = enclosingBlock(node);
        if (block.type === "Program") return;
        for (const { name, references } of sourceCode.getDeclaredVariables(node)) {
          for (const { identifier } of references) {
            if (contains(block, identifier)) continue;
            context.report({
              node: identifier,
              messageId: "outside",
              data: { name, line: sourceCode.getLineInFile(node) },
            });
          }
        }
      },
    };
  },
});

function enclosingBlock(node: AST.Node): AST.Node {
  while (node.parent && !isBlockLike(node)) node = node.parent;
  return node;
}
