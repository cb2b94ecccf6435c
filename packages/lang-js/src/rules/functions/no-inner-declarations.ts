import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isTopLevelStatement } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow function declarations, and optionally `var`, in nested blocks",
      why: "They are hoisted out of the block, in sloppy code even functions, so they are not confined as they seem.",
      bad: [
        { code: "if (ready) { function start() {} }", languageOptions: { sourceType: "script" } },
        { code: "if (ready) { var total = 0; }", options: ["both"] },
      ],
      good: ["function start() {}\nif (ready) { start(); }"],
    },
    schema: z.tuple([
      z.enum(["functions", "both"]),
      z.strictObject({ blockScopedFunctions: z.enum(["allow", "disallow"]) }),
    ]),
    defaultOptions: ["functions", { blockScopedFunctions: "allow" }],
    messages: { nested: "Move this {{kind}} declaration out of the statement that it is nested in." },
  },
  create(context) {
    const [checked, { blockScopedFunctions }] = context.options;
    const allowsStrict = blockScopedFunctions === "allow" && context.languageOptions.ecmaVersion >= 2015;
    return {
      FunctionDeclaration(node) {
        if (isAtRoot(node) || (allowsStrict && context.sourceCode.getScope(node).upper?.isStrict)) return;
        context.report({ node, messageId: "nested", data: { kind: "function" } });
      },
      VariableDeclaration(node) {
        if (checked !== "both" || node.kind !== "var" || isAtRoot(node)) return;
        context.report({ node, messageId: "nested", data: { kind: "variable" } });
      },
    };
  },
});

function isAtRoot(node: AST.FunctionDeclaration | AST.VariableDeclaration): boolean {
  const { type } = node.parent;
  return (
    type === "StaticBlock" ||
    type === "ExportNamedDeclaration" ||
    type === "ExportDefaultDeclaration" ||
    isTopLevelStatement(node)
  );
}
