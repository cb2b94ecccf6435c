import type { MemberExpression, UnaryExpression } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { argumentText, bare, textAs } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { contains } from "../../helpers/text/ranges.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { mustBe } from "../../types/questions/parts.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `delete` on an element of an array",
      why: "`delete` leaves a hole. The array keeps its length, and its type does not show that an element is missing.",
      bad: ["declare const queue: string[];\ndelete queue[0];"],
      good: ["declare const queue: string[];\nqueue.splice(0, 1);"],
    },
    hasSuggestions: true,
    messages: {
      hole: "`delete` leaves a hole in this array.",
      splice: "Remove the element with `splice`. Later elements then move up.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    return {
      UnaryExpression(node) {
        const { operator, argument: member } = node;
        if (operator !== "delete" || member.type !== "MemberExpression") return;
        if (!mustBe(types.constrainedTypeOf(member.object), (part) => isArrayOrTuple(types, part))) return;
        context.report({
          node,
          messageId: "hole",
          suggest: member.computed
            ? [
                {
                  messageId: "splice",
                  fix: (fixer) => replaceExpression(sourceCode, fixer, node, spliced(sourceCode, node, member)),
                },
              ]
            : [],
        });
      },
    };
  },
});

/** The call of `splice`, after the comments that have no place in it. */
function spliced(sourceCode: SourceCode, node: UnaryExpression, { object, property }: MemberExpression): string {
  const lineStart = sourceCode.lineEnd + " ".repeat(sourceCode.getLoc(node).start.column);
  const comments = sourceCode
    .getCommentsInside(node)
    .filter((comment) => !contains(object, comment) && !contains(property, comment))
    .map((comment) => sourceCode.getText(comment) + lineStart);
  const call = `${comments.join("")}${textAs("Call", bare(sourceCode, object))}.splice(${argumentText(sourceCode, property)}, 1)`;
  // A line end after `return` would end the statement.
  return comments.length > 0 && node.parent.type !== "ExpressionStatement" ? `(${call})` : call;
}
