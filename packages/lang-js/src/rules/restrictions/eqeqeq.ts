import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isStaticTemplate } from "../../helpers/syntax/literals.js";
import { comparedWithNull, strictNullishCheck } from "../../helpers/syntax/null-comparisons.js";
import { isEqualityOperator, isUnary, operatorRange } from "../../helpers/syntax/operators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `===` and `!==`",
      why: "`==` and `!=` convert their operands by rules that few people know: `[] == false` is true.",
      bad: ["if (count == 0) reset();", 'if (typeof count == "number") reset();'],
      good: ["if (count === 0) reset();", { code: "if (user == null) logIn();", options: ["smart"] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.enum(["always", "smart", "allow-null"]),
      z.optional(z.strictObject({ null: z.optional(z.enum(["always", "never", "ignore"])) })),
    ]),
    defaultOptions: ["always"],
    messages: {
      operator: 'Use "{{wanted}}" in place of "{{actual}}".',
      replace: 'Change it to "{{wanted}}".',
      nullish: "Keep the meaning: write one strict test for `null` and one for `undefined`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, details] = context.options;
    const forNull = mode === "always" ? (details?.null ?? "always") : "ignore";

    function report(node: AST.BinaryExpression, wanted: string): void {
      const range = operatorRange(sourceCode, node);
      const problem = { range, messageId: "operator", data: { wanted, actual: node.operator } } as const;
      const fix = (fixer: Fixer): Fix => fixer.replaceTextRange(range, wanted);
      if (comparesOneType(node)) return context.report({ ...problem, fix });
      const nullish = wanted.length === 3 ? strictNullishCheck(sourceCode, node) : undefined;
      context.report({
        ...problem,
        suggest: [
          { messageId: "nullish", fix: (fixer) => (nullish ? fixer.replaceText(node, nullish) : null) },
          { messageId: "replace", data: { wanted }, fix },
        ],
      });
    }

    return {
      BinaryExpression(node) {
        const { operator } = node;
        if (operator === "==" || operator === "!=") {
          if (forNull !== "always" && comparedWithNull(node)) return;
          if (
            mode === "smart" &&
            (comparesOneType(node) || isUnary(node.left, "typeof") || isUnary(node.right, "typeof"))
          )
            return;
          report(node, `${operator}=`);
        } else if (forNull === "never" && isEqualityOperator(operator) && comparedWithNull(node)) {
          report(node, operator.slice(0, 2));
        }
      },
    };
  },
});

/** Whether the strict and the loose operator are sure to agree. */
function comparesOneType({ left, right }: AST.BinaryExpression): boolean {
  const type = knownType(left);
  return type !== undefined && type === knownType(right);
}

function knownType(node: AST.Node): string | undefined {
  if (node.type === "Literal") return typeof node.value;
  return isStaticTemplate(node) || isUnary(node, "typeof") ? "string" : undefined;
}
