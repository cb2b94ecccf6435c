import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { bare, textAs } from "../../helpers/fixes/code.js";
import { infix } from "../../helpers/fixes/grammar.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `**` instead of `Math.pow`",
      why: "The operator reads like the other arithmetic, and works on bigints too.",
      bad: ["const area = Math.pow(side, 2);"],
      good: ["const area = side ** 2;"],
    },
    fixable: "code",
    messages: { pow: "Write this power as `base ** exponent`." },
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
  const { form, left, right } = infix("**");
  const text = `${textAs(left, bare(sourceCode, base))}**${textAs(right, bare(sourceCode, exponent))}`;
  return replaceExpression(sourceCode, fixer, node, { text, form });
}
