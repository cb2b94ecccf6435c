import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isDirectiveComment, textBeside } from "../../helpers/text/comments.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comments on the same line as code",
      why: "They make lines long, and are easily missed at the end of one.",
      bad: ["const delay = 250; // milliseconds"],
      good: ["// In milliseconds.\nconst delay = 250;"],
    },
    schema: z.tuple([z.strictObject({ ignorePattern: z.optional(patternOption()) })]),
    defaultOptions: [{}],
    messages: { inline: "Put this comment on a line of its own." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignorePattern }] = context.options;
    return {
      Program() {
        for (const comment of sourceCode.getAllComments()) {
          const [before, after] = textBeside(sourceCode, comment);
          if ((!before && !after) || isDirectiveComment(comment) || ignorePattern?.test(comment.value)) continue;
          const hasOnlyBraces = (!before || before === "{") && (!after || after === "}");
          if (hasOnlyBraces && sourceCode.getNodeByRangeIndex(comment.range[0])?.type === "JSXEmptyExpression")
            continue;
          context.report({ node: comment, messageId: "inline" });
        }
      },
    };
  },
});
