import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { replaceCode } from "../../helpers/fixes/edits.js";
import { afterSemicolon } from "../../helpers/fixes/semicolons.js";
import { nextTokenStart } from "../../helpers/text/scan.js";

type Remedy = "remove" | "parenthesize";

/** The operators that look negated after a `!`, and the ways out. Some may need the assertion to compile. */
const REMEDIES = new Map<string, Remedy[]>([
  ["=", ["remove"]],
  ["==", ["remove"]],
  ["===", ["remove"]],
  ["in", ["remove", "parenthesize"]],
  ["instanceof", ["remove", "parenthesize"]],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a non-null assertion just before `=`, `==`, `===`, `in` or `instanceof`",
      why: "A reader who is in a hurry takes the `!` for a part of the operator, and so reads a negation that is not there.",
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
    return {
      TSNonNullExpression(assertion) {
        const [start, end] = assertion.range;
        // The operand before an operator may be longer than the assertion, as in `a + b! == c`.
        let operand: AST.Node = assertion;
        while (operand.parent?.range[1] === end) operand = operand.parent;
        const node = operand.parent;
        if (node?.type !== "BinaryExpression" && node?.type !== "AssignmentExpression") return;
        const remedies = REMEDIES.get(node.operator);
        if (!remedies || !sourceCode.text.startsWith(node.operator, nextTokenStart(sourceCode, end))) return;

        const fixes: Record<Remedy, () => Fix> = {
          remove: () => replaceCode(sourceCode, assertion.range, sourceCode.text.slice(start, end - 1)),
          parenthesize: () => ({
            range: operand.range,
            text: afterSemicolon(sourceCode, operand, `(${sourceCode.getText(operand)})`),
          }),
        };
        const offered: Remedy[] = operand === assertion ? remedies : ["parenthesize"];
        const suggest = offered.map((messageId) => ({ messageId, fix: fixes[messageId] }));
        context.report({ node, messageId: "confusing", data: { operator: node.operator }, suggest });
      },
    };
  },
});
