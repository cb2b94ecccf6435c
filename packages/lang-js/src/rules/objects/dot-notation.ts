import { patternOption } from "@polyglint/core";
import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isDecimalInteger, isNumberLiteral, literalAsString } from "../../helpers/syntax/literals.js";
import { ES3_RESERVED_WORDS, isIdentifierNamed } from "../../helpers/syntax/names.js";
import { indexOfCode, previousTokenEnd } from "../../helpers/text/scan.js";
import { canBeAdjacent } from "../../helpers/text/tokens.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `object.name` where brackets are not needed",
      why: "A dot is shorter, and it shows at a glance that the key is fixed.",
      bad: ['user["name"];'],
      good: ["user.name;", 'headers["content-type"];'],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        allowKeywords: z.boolean(),
        allowPattern: z.optional(z.union([z.literal(""), patternOption()])),
      }),
    ]),
    defaultOptions: [{ allowKeywords: true }],
    messages: {
      useDot: "Write this as .{{name}}, without brackets.",
      useBrackets: '"{{name}}" is a reserved word in ES3. Put it in quotes and brackets.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowKeywords, allowPattern }] = context.options;

    function checkBrackets(node: AST.MemberExpression): void {
      const { object, property } = node;
      if (property.type === "Literal" && (property.regex || property.bigint)) return;
      const name = literalAsString(property);
      if (name === undefined || !/^[a-zA-Z_$][\w$]*$/.test(name) || isNumberLiteral(property)) return;
      if ((!allowKeywords && ES3_RESERVED_WORDS.has(name)) || (allowPattern && allowPattern.test(name))) return;
      context.report({
        node: property,
        messageId: "useDot",
        data: { name },
        fix(fixer) {
          const range: Range = [indexOfCode(sourceCode, "[", object.range[1]), node.range[1]];
          if (hasComments(sourceCode, { range })) return null;
          const dot = node.optional ? "" : isDecimalInteger(object) ? " ." : ".";
          const gap = canBeAdjacent(name, sourceCode.text.charAt(range[1])) ? "" : " ";
          return fixer.replaceTextRange(range, dot + name + gap);
        },
      });
    }

    function checkDot({ object, property, optional }: AST.MemberExpression): void {
      if (property.type !== "Identifier" || !ES3_RESERVED_WORDS.has(property.name)) return;
      context.report({
        node: property,
        messageId: "useBrackets",
        data: { name: property.name },
        *fix(fixer) {
          const dot = previousTokenEnd(sourceCode, property.range[0]) - 1;
          // A statement that opens with `let[` is a declaration.
          if (!optional && isIdentifierNamed(object, "let")) return;
          if (hasComments(sourceCode, { range: [dot, property.range[0]] })) return;
          if (!optional) yield fixer.removeRange([dot, dot + 1]);
          yield fixer.replaceText(property, `["${property.name}"]`);
        },
      });
    }

    return {
      MemberExpression(node) {
        if (node.computed) checkBrackets(node);
        else if (!allowKeywords) checkDot(node);
      },
    };
  },
});
