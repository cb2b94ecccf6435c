import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { Precedence, clearTextAtPrecedence } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isTypeWrapper, withChain } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `**` in place of `Math.pow`",
      why: "The operator reads like the other arithmetic, and works on bigints too.",
      bad: ["const area = Math.pow(side, 2);"],
      good: ["const area = side ** 2;"],
    },
    fixable: "code",
    messages: { pow: 'Use the "**" operator in place of Math.pow.' },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const node of globalCalls(sourceCode, "Math.pow")) {
          if (node.type === "CallExpression")
            context.report({ node, messageId: "pow", fix: (fixer) => useOperator(sourceCode, fixer, node) });
        }
      },
    };
  },
});

function useOperator(sourceCode: SourceCode, fixer: Fixer, node: AST.CallExpression): Fix | null {
  const [base, exponent, extra] = node.arguments;
  if (
    !base ||
    !exponent ||
    extra ||
    node.arguments.some(({ type }) => type === "SpreadElement") ||
    hasComments(sourceCode, node)
  )
    return null;
  // `-a ** b` is a syntax error, and `**` groups to the right.
  const left = clearTextAtPrecedence(sourceCode, base, Precedence.update);
  const code = `${left}**${clearTextAtPrecedence(sourceCode, exponent, Precedence.exponent)}`;
  const call = withChain(node);
  return replaceExpression(
    sourceCode,
    fixer,
    node,
    bindsTighter(call) && !isParenthesized(sourceCode, call) ? `(${code})` : code,
  );
}

/** Whether what is around an expression would take a part of `a ** b` for its own. */
function bindsTighter(node: AST.Expression): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "BinaryExpression":
      return parent.operator === "**" && parent.left === node;
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node;
    case "MemberExpression":
      return parent.object === node;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TaggedTemplateExpression":
    case "ClassDeclaration":
    case "ClassExpression":
    case "Decorator":
      return true;
    default:
      return isTypeWrapper(parent);
  }
}
