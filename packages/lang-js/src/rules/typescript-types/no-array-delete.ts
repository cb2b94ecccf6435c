import type { MemberExpression, UnaryExpression } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { argumentText, bare, textAs } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { rescuedComments } from "../../helpers/fixes/rescued-comments.js";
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

/** The comments go inside the call's parentheses, where a line end does no harm. */
function spliced(sourceCode: SourceCode, node: UnaryExpression, { object, property }: MemberExpression): string {
  const index = rescuedComments(sourceCode, node, [object, property], " ") + argumentText(sourceCode, property);
  return `${textAs("Call", bare(sourceCode, object))}.splice(${index}, 1)`;
}
