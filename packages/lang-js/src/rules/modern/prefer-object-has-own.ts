import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isGlobalAvailable, mentions } from "../../helpers/scopes/globals.js";
import { isMemberAccess, staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `Object.hasOwn` instead of `Object.prototype.hasOwnProperty.call`",
      why: "`Object.hasOwn` does the same test, and is shorter.",
      bad: [
        'Object.prototype.hasOwnProperty.call(user, "id");',
        { code: '({}).hasOwnProperty.call(user, "id");', filename: "user.ts" },
      ],
      good: ['Object.hasOwn(user, "id");'],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      longForm: "This test is shorter as `Object.hasOwn(object, key)`.",
      useHasOwn: "Call `Object.hasOwn`. In TypeScript it needs the ES2022 library, and accepts only objects.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "hasOwnProperty")) return {};
    return {
      CallExpression(node) {
        const { callee } = node;
        if (callee.type !== "MemberExpression" || staticPropertyName(callee) !== "call") return;
        const method = callee.object;
        if (method.type !== "MemberExpression" || staticPropertyName(method) !== "hasOwnProperty") return;
        if (!lendsObjectMethods(method.object) || !isGlobalAvailable(sourceCode, "Object", node)) return;
        const fix = (fixer: Fixer): Fix | null =>
          hasComments(sourceCode, callee) ? null : replaceExpression(sourceCode, fixer, callee, "Object.hasOwn");
        const isSafe = !isTypeScript(context);
        context.report({ node, messageId: "longForm", ...offer({ messageId: "useHasOwn", fix }, { isSafe }) });
      },
    };
  },
});

/** `{}`, `Object` or `Object.prototype`. */
function lendsObjectMethods(node: AST.Node): boolean {
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  return (
    isIdentifierNamed(node, "Object") ||
    (node.type === "MemberExpression" && isMemberAccess(node, "Object", "prototype"))
  );
}
