import type { Fix, Fixer, SuggestionDescriptor } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { afterSemicolon } from "../../helpers/fixes/semicolons.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";

/** The operators that look negated after a `!`. */
const NEGATABLE = new Set(["=", "==", "===", "in", "instanceof"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a non-null assertion just before `=`, `==`, `===`, `in` or `instanceof`",
      why: "`a! == b` looks like `a !== b`, and means the opposite.",
      bad: ["if (user.id! == owner) allow();", "if (key! in cache) reuse();"],
      good: ["if (user.id == owner) allow();", "if (!(key in cache)) load();"],
    },
    hasSuggestions: true,
    messages: {
      confusing: "This `!` looks as if it negated `{{operator}}`, but it is a non-null assertion.",
      remove: "Remove the `!`.",
      parenthesize: "Put the left side in parentheses.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;

    function check(node: AST.BinaryExpression | AST.AssignmentExpression): void {
      const { left, operator } = node;
      const end = left.range[1];
      if (text[end - 1] !== "!" || !NEGATABLE.has(operator) || isParenthesized(sourceCode, left)) return;
      const isWhole = left.type === "TSNonNullExpression";
      const suggest: SuggestionDescriptor<"remove" | "parenthesize">[] = [];
      if (isWhole) {
        const joinsWords = /^\S!i/.test(text.slice(end - 2, end + 1));
        suggest.push({
          messageId: "remove",
          fix: () => ({ range: [end - 1, end], text: joinsWords ? " " : "" }),
        });
      }
      // `in` and `instanceof` may need the assertion to compile.
      if (!isWhole || operator.startsWith("in")) {
        const fix = (fixer: Fixer): Fix =>
          fixer.replaceText(left, afterSemicolon(sourceCode, left, `(${sourceCode.getText(left)})`));
        suggest.push({ messageId: "parenthesize", fix });
      }
      context.report({ node, messageId: "confusing", data: { operator }, suggest });
    }

    return { BinaryExpression: check, AssignmentExpression: check };
  },
});
