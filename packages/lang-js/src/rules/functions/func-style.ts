import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { bindingsUsedBy } from "../../helpers/functions/function-bindings.js";

const style = z.enum(["declaration", "expression"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one way of defining named functions: declarations or expressions",
      why: "Declarations are hoisted and expressions are not. With one style, readers know which behavior to expect.",
      bad: ["function start() {}", { code: "const start = () => {};", options: ["declaration"] }],
      good: ["const start = function () {};", { code: "function start() {}", options: ["declaration"] }],
    },
    schema: z.tuple([
      style.check(
        z.describe(
          "`declaration` requires `function run() {}`. `expression` requires `const run = function () {}` or an arrow function.",
        ),
      ),
      z.strictObject({
        allowArrowFunctions: z.boolean().check(z.describe("With `declaration`, whether to allow arrow functions.")),
        allowTypeAnnotation: z
          .boolean()
          .check(
            z.describe("With `declaration`, whether to allow an expression if its variable has a type annotation."),
          ),
        overrides: z
          .strictObject({
            namedExports: z
              .optional(z.enum([...style.options, "ignore"]))
              .check(z.describe("The style of named exports: `declaration`, `expression`, or `ignore` to allow both.")),
          })
          .check(z.describe("A different style for some functions.")),
      }),
    ]),
    defaultOptions: ["expression", { allowArrowFunctions: false, allowTypeAnnotation: false, overrides: {} }],
    messages: {
      useExpression: "Write this function as an expression that is assigned to a variable.",
      useDeclaration: "Write this function as a `function` declaration.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [usualStyle, { allowArrowFunctions, allowTypeAnnotation, overrides }] = context.options;

    function styleOf({ parent }: AST.Node): string {
      return (parent?.type === "ExportNamedDeclaration" && overrides.namedExports) || usualStyle;
    }

    function couldBeDeclared(value: AST.Node | null): boolean {
      if (value?.type !== "ArrowFunctionExpression") return value?.type === "FunctionExpression";
      return !allowArrowFunctions && !usesOuterThis(sourceCode, value);
    }

    return {
      FunctionDeclaration(node) {
        if (
          styleOf(node) !== "expression" ||
          node.parent.type === "ExportDefaultDeclaration" ||
          isOverloaded(sourceCode, node)
        )
          return;
        context.report({ node, messageId: "useExpression" });
      },
      VariableDeclarator(node) {
        if (styleOf(node.parent) !== "declaration" || (allowTypeAnnotation && node.id.typeAnnotation)) return;
        if (couldBeDeclared(node.init)) context.report({ node, messageId: "useDeclaration" });
      },
    };
  },
});

function usesOuterThis(sourceCode: SourceCode, arrow: AST.ArrowFunctionExpression): boolean {
  if (!/this|super/.test(sourceCode.getText(arrow))) return false;
  const used = bindingsUsedBy(sourceCode, arrow);
  return used.has("this") || used.has("super");
}

function isOverloaded(sourceCode: SourceCode, node: AST.FunctionDeclaration): boolean {
  if (sourceCode.getNodesOfType("TSDeclareFunction").length === 0) return false;
  return sourceCode
    .getDeclaredVariables(node)
    .some(({ defs }) =>
      defs.some((definition) => definition.type === "FunctionName" && definition.node.type === "TSDeclareFunction"),
    );
}
