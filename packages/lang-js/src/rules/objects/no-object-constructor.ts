import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `{}` for making an empty object",
      why: "`{}` is shorter, and does not depend on a global that can be replaced.",
      bad: ["const cache = new Object();"],
      good: ["const cache = {};", "const boxed = Object(value);"],
    },
    hasSuggestions: true,
    messages: { constructed: "Write an empty object as `{}`.", useLiteral: "Replace the call with `{}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const check = (node: AST.CallExpression | AST.NewExpression): void => {
      if (
        node.arguments.length > 0 ||
        !isIdentifierNamed(node.callee, "Object") ||
        !isGlobalReference(sourceCode, node.callee)
      )
        return;
      const fix = (fixer: Fixer): Fix => replaceExpression(sourceCode, fixer, node, "{}");
      context.report({ node, messageId: "constructed", suggest: [{ messageId: "useLiteral", fix }] });
    };
    return { CallExpression: check, NewExpression: check };
  },
});
