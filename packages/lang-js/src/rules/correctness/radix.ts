import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isGlobalMember, isGlobalReference } from "../../helpers/scopes/globals.js";
import { isNumberLiteral } from "../../helpers/syntax/literals.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a valid radix in calls of `parseInt`",
      why: 'Without a radix, the string decides the base: `parseInt("0x10")` is 16.',
      bad: ["parseInt(input);", "Number.parseInt(input, 1);"],
      good: ["parseInt(input, 10);"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z
        .optional(z.enum(["always", "as-needed"]))
        .check(z.describe("Has no effect. `always` and `as-needed` are accepted so that older configs keep working.")),
    ]),
    messages: {
      noArguments: "`parseInt` needs a string and a radix.",
      noRadix: "Pass a radix, such as `10`, as the second argument of `parseInt`.",
      badRadix: "The radix must be a whole number from 2 to 36.",
      decimal: "Pass `10` to read a decimal number.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        const { callee } = node;
        if (
          !isGlobalReference(sourceCode, callee, "parseInt") &&
          !isGlobalMember(sourceCode, callee, "Number", "parseInt")
        )
          return;
        const [text, radix] = node.arguments;
        if (!text) return context.report({ node, messageId: "noArguments" });
        if (text.type === "SpreadElement") return;
        if (radix) {
          if (isInvalidRadix(sourceCode, radix)) context.report({ node, messageId: "badRadix" });
          return;
        }
        const end = node.range[1] - 1;
        const addition = sourceCode.text[previousTokenEnd(sourceCode, end) - 1] === "," ? " 10," : ", 10";
        context.report({
          node,
          messageId: "noRadix",
          suggest: [{ messageId: "decimal", fix: (fixer) => fixer.replaceTextRange([end, end], addition) }],
        });
      },
    };
  },
});

function isInvalidRadix(sourceCode: SourceCode, node: AST.Node): boolean {
  const isOutOfRange = (value: unknown): boolean =>
    !(typeof value === "number" && Number.isInteger(value) && value >= 2 && value <= 36);
  if (node.type === "Literal") return isOutOfRange(node.value);
  if (node.type !== "UnaryExpression") return isGlobalReference(sourceCode, node, "undefined");
  if (!isNumberLiteral(node.argument)) return false;
  return node.operator === "-" || (node.operator === "+" && isOutOfRange(node.argument.value));
}
