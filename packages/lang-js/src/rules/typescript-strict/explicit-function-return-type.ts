import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction } from "../../helpers/functions/functions.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { headOf } from "../../helpers/typescript/heads.js";
import { isExempt, lacksReturnType, SHARED_DEFAULTS, sharedOptions } from "./return-types.js";

/** A function expression in one of these is the definition of something that has a name. */
const DEFINITIONS = ["VariableDeclarator", "MethodDefinition", "PropertyDefinition", "ExportDefaultDeclaration"];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a return type on functions and methods",
      why: "A reader sees what a function returns, and a wrong `return` is reported there and not at some caller.",
      bad: ["function area(side: number) { return side * side; }"],
      good: ["function area(side: number): number { return side * side; }", "sides.map((side) => side * side);"],
    },
    schema: z.tuple([
      z.strictObject({
        ...sharedOptions,
        allowExpressions: z
          .boolean()
          .check(
            z.describe("Whether to pass function expressions that define no variable, class member or default export."),
          ),
        allowIIFEs: z.boolean().check(z.describe("Whether to pass a function that is called where it stands.")),
        allowFunctionsWithoutTypeParameters: z.boolean().check(z.describe("Whether to check only generic functions.")),
        allowConciseArrowFunctionExpressionsStartingWithVoid: z
          .boolean()
          .check(z.describe("Whether to pass `() => void …`.")),
      }),
    ]),
    defaultOptions: [
      {
        ...SHARED_DEFAULTS,
        allowExpressions: false,
        allowIIFEs: false,
        allowFunctionsWithoutTypeParameters: false,
        allowConciseArrowFunctionExpressionsStartingWithVoid: false,
      },
    ],
    messages: { missing: "Give this {{name}} a return type." },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    function isAllowedForm(node: AST.FunctionNode): boolean {
      return (
        (options.allowExpressions && node.type !== "FunctionDeclaration" && !DEFINITIONS.includes(node.parent.type)) ||
        (options.allowIIFEs && roleOf(node) === "called") ||
        (options.allowFunctionsWithoutTypeParameters && !node.typeParameters) ||
        (options.allowConciseArrowFunctionExpressionsStartingWithVoid && isUnary(node.body, "void"))
      );
    }

    function check(node: AST.FunctionNode): void {
      if (!lacksReturnType(sourceCode, node, options) || isAllowedForm(node) || isExempt(sourceCode, node, options))
        return;
      context.report({ range: headOf(sourceCode, node), messageId: "missing", data: { name: describeFunction(node) } });
    }

    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});
