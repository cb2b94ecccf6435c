import type { Fix, Fixer } from "@polyglint/core";
import type { CallExpression, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { globalReferences, mentions } from "../../helpers/scopes/globals.js";
import { isNumberLiteral, stringValueOf } from "../../helpers/syntax/literals.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { isWidened } from "../../helpers/typescript/literal-types.js";

/** The grammar of NonDecimalIntegerLiteral (ECMA-262, 12.9.3), without the `_` at which `parseInt` stops reading. */
const NOTATIONS = [
  { radix: 2, prefix: "0b", digits: /^[01]+$/ },
  { radix: 8, prefix: "0o", digits: /^[0-7]+$/ },
  { radix: 16, prefix: "0x", digits: /^[\da-f]+$/i },
];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require binary, octal and hexadecimal literals instead of `parseInt`",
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
      parsed: "Write this number as a literal that starts with `{{prefix}}`.",
      useLiteral: "Write the literal. Its type is narrower than `number`.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function report(node: CallExpression, text: string, { prefix, digits }: (typeof NOTATIONS)[number]): void {
      const fix = (fixer: Fixer): Fix | null =>
        digits.test(text) && !hasComments(sourceCode, node)
          ? replaceExpression(sourceCode, fixer, node, prefix + text)
          : null;
      const isSafe = !isTypeScript(context) || isWidened(node);
      context.report({
        node,
        messageId: "parsed",
        data: { prefix },
        ...offer({ messageId: "useLiteral", fix }, { isSafe }),
      });
    }

    return {
      Program() {
        for (const call of readsOfParseInt(sourceCode).flatMap(callWithTwoArguments)) {
          const [first, second] = call.arguments;
          const text = stringValueOf(first);
          const notation = NOTATIONS.find(({ radix }) => isNumberLiteral(second) && second.value === radix);
          if (text !== undefined && notation) report(call, text.trimEnd(), notation);
        }
      },
    };
  },
});

/** The function is both a global and a property of `Number`. */
function readsOfParseInt(sourceCode: SourceCode): Node[] {
  if (!mentions(sourceCode, "parseInt")) return [];
  const readsOf = (name: string): Node[] => globalReferences(sourceCode, name).map(({ identifier }) => identifier);
  const members = readsOf("Number").flatMap((read) => memberNamed(outermostWrapper(read).parent!, "parseInt") ?? []);
  return [...readsOf("parseInt"), ...members];
}

function callWithTwoArguments(read: Node): CallExpression[] {
  const callee = outermostWrapper(read);
  const { parent } = callee;
  return parent?.type === "CallExpression" && parent.callee === callee && parent.arguments.length === 2 ? [parent] : [];
}
