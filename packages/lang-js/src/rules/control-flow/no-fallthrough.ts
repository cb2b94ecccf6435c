import { patternOption, type Comment } from "@polyglint/core";
import * as z from "zod/mini";
import type { SwitchCase } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isEndReachable } from "../../helpers/flow/reachability.js";
import { isDirectiveComment } from "../../helpers/text/comments.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { commentAt } from "../../helpers/text/scan.js";

/** "falls through", "fall through", "fallthrough" and "fallsthrough", in any case. */
const DEFAULT_COMMENT = /falls?\s?through/iu;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `case` that falls through without a comment that says so",
      why: "A case that falls through usually has a forgotten `break`.",
      bad: ["switch (a) { case 1: one(); case 2: two(); }"],
      good: [
        "switch (a) { case 1: one(); break; case 2: two(); }",
        "switch (a) { case 1: one(); /* falls through */ case 2: two(); }",
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        commentPattern: z
          .optional(patternOption("u"))
          .check(
            z.describe(
              "A comment that matches this pattern allows a case to fall through. Without this option, the comment must contain `falls through` or `fallthrough`.",
            ),
          ),
        allowEmptyCase: z
          .boolean()
          .check(
            z.describe("Whether a case without statements may fall through even if blank lines or comments follow it."),
          ),
        reportUnusedFallthroughComment: z
          .boolean()
          .check(z.describe("Whether to report such a comment on a case that cannot fall through.")),
      }),
    ]),
    defaultOptions: [{ allowEmptyCase: false, reportUnusedFallthroughComment: false }],
    messages: {
      fallsThrough: "The previous case falls through to this one. Add `break`, or a `// falls through` comment.",
      unusedComment: "This comment says that the case falls through, but it never does.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ commentPattern = DEFAULT_COMMENT, allowEmptyCase, reportUnusedFallthroughComment }] = context.options;
    const isMarker = (comment: Comment): boolean => commentPattern.test(comment.value) && !isDirectiveComment(comment);

    return {
      SwitchStatement({ cases }) {
        for (let index = 1; index < cases.length; index++) {
          const clause = cases[index - 1]!;
          const next = cases[index]!;
          // Labels that are stacked with no line between them read as one label.
          const isEmpty = clause.consequent.length === 0;
          if (isEmpty && (allowEmptyCase || lineOf(sourceCode, next) - endLineOf(sourceCode, clause) < 2)) continue;

          // What the code does and what its comment says have to agree.
          const fallsThrough = isEndReachable(sourceCode, clause);
          if (!fallsThrough && !reportUnusedFallthroughComment) continue;
          const marker = closingComments(sourceCode, clause, next).find(isMarker);
          if (fallsThrough && !marker) context.report({ node: next, messageId: "fallsThrough" });
          if (marker && !fallsThrough) context.report({ node: marker, messageId: "unusedComment" });
        }
      },
    };
  },
});

/** The comments after which only white space, and the `}` of a block that is the whole clause, is left of a clause. */
function closingComments(sourceCode: SourceCode, { consequent }: SwitchCase, next: SwitchCase): Comment[] {
  const blocks = consequent.length === 1 ? consequent.filter(({ type }) => type === "BlockStatement") : [];
  return [...blocks.map(({ range }) => range[1] - 1), next.range[0]].flatMap(
    (end) => commentAt(sourceCode, sourceCode.text.slice(0, end).trimEnd().length - 1) ?? [],
  );
}
