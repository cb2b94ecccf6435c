import type { TSTypeParameter, TSTypeParameterDeclaration } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `extends any` and `extends unknown` on a type parameter",
      why: "Every type meets such a constraint.",
      bad: ["function first<T extends any>(items: T[]) {}"],
      good: ["function first<T>(items: T[]) {}"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      needless: "Every type extends `{{type}}`, so this constraint has no effect.",
      remove: "Remove the constraint.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    /** In these files `<T>() => {}` would open a JSX element, or is reserved for that. */
    function needsComma(node: TSTypeParameter, { params, parent }: TSTypeParameterDeclaration, end: number): boolean {
      if (parent.type !== "ArrowFunctionExpression" || params.length > 1 || node.default) return false;
      return /\.(?:tsx|[cm]ts)$/i.test(context.filename) && sourceCode.text[nextTokenStart(sourceCode, end)] !== ",";
    }

    return {
      TSTypeParameter(node) {
        const { constraint, parent } = node;
        if (constraint?.type !== "TSAnyKeyword" && constraint?.type !== "TSUnknownKeyword") return;
        if (parent.type !== "TSTypeParameterDeclaration") return;
        const end = rangeWithParentheses(sourceCode, constraint)[1];
        const text = needsComma(node, parent, end) ? "," : "";
        context.report({
          node,
          messageId: "needless",
          data: { type: sourceCode.getText(constraint) },
          suggest: [{ messageId: "remove", fix: () => ({ range: [node.name.range[1], end], text }) }],
        });
      },
    };
  },
});
