import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isTopLevelStatement } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow function declarations, and optionally `var`, in nested blocks",
      why: "A `var` is hoisted out of its block, and outside strict mode a function is too. The name is then visible in more code than it seems.",
      bad: [
        { code: "if (ready) { function start() {} }", languageOptions: { sourceType: "script" } },
        { code: "if (ready) { var total = 0; }", options: ["both"] },
      ],
      good: ["function start() {}\nif (ready) { start(); }"],
    },
    schema: z.tuple([
      z
        .enum(["functions", "both"])
        .check(z.describe("`functions` checks only function declarations. `both` also checks `var`.")),
      z.strictObject({
        blockScopedFunctions: z
          .enum(["allow", "disallow"])
          .check(
            z.describe(
              "`allow` accepts a function in a block of strict code, where it is visible only in that block. `disallow` reports it too.",
            ),
          ),
      }),
    ]),
    defaultOptions: ["functions", { blockScopedFunctions: "allow" }],
    messages: {
      nested: "This {{kind}} is declared in a nested block. Declare it at the top level of its function or file.",
    },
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
