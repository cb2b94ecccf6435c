import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isGlobalAvailable, mentions } from "../../helpers/scopes/globals.js";
import { isMemberAccess, staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `Object.hasOwn` in place of `Object.prototype.hasOwnProperty.call`",
      why: "It is the short form of the same test.",
      bad: ['Object.prototype.hasOwnProperty.call(user, "id");'],
      good: ['Object.hasOwn(user, "id");'],
    },
    fixable: "code",
    messages: { longForm: "Use Object.hasOwn." },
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
        context.report({
          node,
          messageId: "longForm",
          fix: (fixer) =>
            hasComments(sourceCode, callee) ? null : replaceExpression(sourceCode, fixer, callee, "Object.hasOwn"),
        });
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
