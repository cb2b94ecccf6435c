import type { Fix, Fixer } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isGlobalMember, isGlobalReference } from "../../helpers/scopes/globals.js";
import { isNumberLiteral, stringValueOf } from "../../helpers/syntax/literals.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { isWidened } from "../../helpers/typescript/literal-types.js";

const PREFIXES = new Map([
  [2, "0b"],
  [8, "0o"],
  [16, "0x"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require binary, octal and hexadecimal literals in place of `parseInt`",
      why: "A literal is shorter, and a wrong digit in it is a syntax error.",
      bad: [
        'const mode = parseInt("755", 8);',
        { code: 'const mask = parseInt("11", 2); use(mask === 2);', filename: "mask.ts" },
      ],
      good: ["const mode = 0o755;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      parsed: 'Write this number as a literal that starts with "{{prefix}}".',
      useLiteral: "Write the literal. Its type is narrower than `number`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        if (node.arguments.length !== 2) return;
        const [text, radix] = node.arguments;
        const digits = stringValueOf(text);
        if (digits === undefined || !isNumberLiteral(radix)) return;
        const prefix = PREFIXES.get(radix.value);
        const isParseInt = (): boolean =>
          isGlobalReference(sourceCode, node.callee, "parseInt") ||
          isGlobalMember(sourceCode, node.callee, "Number", "parseInt");
        if (!prefix || !isParseInt()) return;
        const fix = (fixer: Fixer): Fix | null => {
          const isSame = Number(prefix + digits) === parseInt(digits, radix.value);
          return isSame && !hasComments(sourceCode, node)
            ? replaceExpression(sourceCode, fixer, node, prefix + digits)
            : null;
        };
        context.report({
          node,
          messageId: "parsed",
          data: { prefix },
          ...offer({ messageId: "useLiteral", fix }, { isSafe: !isTypeScript(context) || isWidened(node) }),
        });
      },
    };
  },
});
