import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { bare } from "../../helpers/fixes/code.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";

/** `!!a` or `Boolean(a)`. */
interface Cast {
  node: AST.Node;
  name: "!!" | "Boolean()";
  operands: AST.Node[];
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow converting a value to a boolean where JavaScript already does so",
      why: "In a condition, `!!a` and `Boolean(a)` do just what `a` does.",
      bad: [
        "if (!!user) greet();",
        { code: "if (Boolean(user) || guest) greet();", options: [{ enforceForInnerExpressions: true }] },
        { code: "if (Boolean(user)) greet();", filename: "greet.ts" },
      ],
      good: ["if (user) greet();", "const isKnown = Boolean(user);"],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.union([
        z.strictObject({
          enforceForInnerExpressions: z
            .optional(z.boolean())
            .check(
              z.describe(
                "Whether to also check inside a condition: the operands of `&&` and `||`, the right side of `??`, the branches of `? :`, and the last item after a comma.",
              ),
            ),
        }),
        z.strictObject({
          enforceForLogicalOperands: z
            .optional(z.boolean())
            .check(z.describe("An older option, which also checks only the operands of `&&` and `||`.")),
        }),
      ]),
    ]),
    defaultOptions: [{}],
    messages: {
      needless: "`{{cast}}` is not needed, because the value is converted to a boolean here anyway.",
      remove: "Remove `{{cast}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mayHaveCast(sourceCode)) return {};
    const options: Partial<Record<"enforceForInnerExpressions" | "enforceForLogicalOperands", boolean | undefined>> =
      context.options[0];
    // In TypeScript, `if (a)` narrows where `if (Boolean(a))` does not, and is an error if `a` is a function.
    const isSafe = !isTypeScript(context);

    /** The operands of a condition that are conditions too, as far as the options ask. */
    function innerConditions(node: AST.Node): AST.Node[] {
      const isAndOr = node.type === "LogicalExpression" && node.operator !== "??";
      if (options.enforceForInnerExpressions)
        return sourceCode.getChildren(node).filter((child) => isAndOr || roleOf(child) === "passed");
      return options.enforceForLogicalOperands && isAndOr ? [node.left, node.right] : [];
    }

    function checkCondition(outermost: AST.Node | null | undefined): void {
      const conditions = outermost ? [outermost] : [];
      for (const condition of conditions) {
        conditions.push(...innerConditions(skipChain(condition)));
        const cast = asCast(sourceCode, condition);
        if (!cast) continue;
        const data = { cast: cast.name };
        context.report({
          node: cast.node,
          messageId: "needless",
          data,
          ...offer({ messageId: "remove", data, fix: (fixer) => removeCast(sourceCode, fixer, cast) }, { isSafe }),
        });
      }
    }

    function checkTest({ test }: { test: AST.Node | null }): void {
      checkCondition(test);
    }

    function checkCall(node: AST.CallExpression | AST.NewExpression): void {
      if (isGlobalReference(sourceCode, node.callee, "Boolean")) checkCondition(node.arguments[0]);
    }

    return {
      ConditionalExpression: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      IfStatement: checkTest,
      WhileStatement: checkTest,
      CallExpression: checkCall,
      NewExpression: checkCall,
      UnaryExpression({ operator, argument }) {
        if (operator === "!") checkCondition(argument);
      },
    };
  },
});

function mayHaveCast(sourceCode: SourceCode): boolean {
  const operations = sourceCode.getNodesOfType("UnaryExpression");
  return mentions(sourceCode, "Boolean") || operations.some(({ argument }) => isUnary(argument, "!"));
}

function asCast(sourceCode: SourceCode, expression: AST.Node): Cast | undefined {
  const node = skipChain(expression);
  if (isUnary(node, "!") && isUnary(node.argument, "!"))
    return { node, name: "!!", operands: [node.argument.argument] };
  const isCall = node.type === "CallExpression" && isGlobalReference(sourceCode, node.callee, "Boolean");
  return isCall ? { node, name: "Boolean()", operands: node.arguments } : undefined;
}

function removeCast(sourceCode: SourceCode, fixer: Fixer, { node, operands }: Cast): Fix | null {
  if (operands.length > 1 || operands[0]?.type === "SpreadElement") return null;
  const [value] = operands;
  // `Boolean()` is a constant, and so is its negation.
  const replaced = !value && isUnary(node.parent, "!") ? node.parent : node;
  const code = value ? bare(sourceCode, value) : String(replaced !== node);
  return hasComments(sourceCode, replaced) ? null : replaceExpression(sourceCode, fixer, replaced, code);
}
