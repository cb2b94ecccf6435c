import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { variableOf } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a non-null assertion on the left of `??`",
      why: "The `!` says that the value is never `null` or `undefined`, and the `??` says that it may be.",
      bad: ['const title = page.title! ?? "Untitled";'],
      good: ['const title = page.title ?? "Untitled";'],
    },
    hasSuggestions: true,
    messages: {
      contradiction: "The `??` handles a missing value, so this `!` is not needed.",
      remove: "Remove the `!`.",
    },
  },
  create(context) {
    return {
      LogicalExpression({ operator, left: node }) {
        if (operator !== "??" || node.type !== "TSNonNullExpression") return;
        if (seemsUnassigned(context.sourceCode, node.expression)) return;
        const end = node.range[1];
        context.report({
          node,
          messageId: "contradiction",
          suggest: [{ messageId: "remove", fix: () => removal([end - 1, end]) }],
        });
      },
    };
  },
});

/** The compiler rejects the use of a variable that has no value yet, unless a `!` follows it. */
function seemsUnassigned(sourceCode: SourceCode, node: AST.Node): boolean {
  const variable = node.type === "Identifier" ? variableOf(sourceCode, node) : undefined;
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== "VariableDeclarator" || declarator.init || declarator.definite) return false;
  return !variable.references.some((reference) => reference.isWrite() && reference.identifier.range[0] < node.range[0]);
}
