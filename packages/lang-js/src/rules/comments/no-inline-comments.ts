import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isDirectiveComment, linesWithout, textBeside } from "../../helpers/text/comments.js";
import type { Ranged } from "../../helpers/text/ranges.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow comments on the same line as code",
      why: "Such comments make lines long, and readers easily miss them.",
      bad: ["const delay = 250; // milliseconds"],
      good: ["// In milliseconds.\nconst delay = 250;"],
    },
    schema: z.tuple([
      z.strictObject({
        ignorePattern: z
          .optional(patternOption())
          .check(z.describe("Comments that match this pattern may share a line with code.")),
      }),
    ]),
    defaultOptions: [{}],
    messages: { inline: "Move this comment to its own line." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignorePattern }] = context.options;
    return {
      Program() {
        const lines = linesWithout(sourceCode, bracesOfJsxComments(sourceCode));
        const inline = sourceCode
          .getAllComments()
          .filter((comment) => textBeside(sourceCode, comment, lines).some(Boolean));
        for (const node of inline) {
          if (!isDirectiveComment(node) && !ignorePattern?.test(node.value))
            context.report({ node, messageId: "inline" });
        }
      },
    };
  },
});

/** JSX has no comments without braces around them, so these braces do not count as code. */
function bracesOfJsxComments(sourceCode: SourceCode): Ranged[] {
  return sourceCode.getNodesOfType("JSXEmptyExpression").flatMap(
    ({
      parent: {
        range: [start, end],
      },
    }): Ranged[] => [{ range: [start, start + 1] }, { range: [end - 1, end] }],
  );
}
