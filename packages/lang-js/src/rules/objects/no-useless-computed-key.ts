import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { replaceCode } from "../../helpers/fixes/edits.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isNumberLiteral, isStringLiteral } from "../../helpers/syntax/literals.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

type Member = AST.Property | AST.MethodDefinition | AST.PropertyDefinition;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow brackets around a key that is a literal",
      why: "The key means the same without them.",
      bad: ['const headers = { ["content-type"]: type };'],
      good: ['const headers = { "content-type": type };'],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        enforceForClassMembers: z
          .boolean()
          .check(z.describe("Whether to check the members of classes as well as the keys of objects.")),
      }),
    ]),
    defaultOptions: [{ enforceForClassMembers: true }],
    messages: { needless: "The key `{{key}}` needs no brackets." },
  },
  create(context) {
    const { sourceCode } = context;
    const check = (node: Member): void => {
      const { key } = node;
      if (
        !node.computed ||
        !(isStringLiteral(key) || isNumberLiteral(key)) ||
        isSpecialWithoutBrackets(node, key.value)
      )
        return;
      context.report({
        node,
        messageId: "needless",
        data: { key: key.raw },
        fix() {
          const [keyStart, keyEnd] = rangeWithParentheses(sourceCode, key);
          const range: Range = [previousTokenEnd(sourceCode, keyStart) - 1, nextTokenStart(sourceCode, keyEnd) + 1];
          return hasComments(sourceCode, { range }) ? null : replaceCode(sourceCode, range, key.raw);
        },
      });
    };
    return context.options[0].enforceForClassMembers
      ? { Property: check, MethodDefinition: check, PropertyDefinition: check }
      : { Property: check };
  },
});

function isSpecialWithoutBrackets(node: Member, name: string | number): boolean {
  if (node.type === "Property") return name === "__proto__" && node.parent.type === "ObjectExpression";
  if (name === "prototype") return node.static;
  return name === "constructor" && (node.type === "PropertyDefinition" || !node.static);
}
