import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { Comment, SwitchCase } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isDirectiveComment } from "../../helpers/text/comments.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { isEndReachable } from "../../helpers/flow/reachability.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

const DEFAULT_COMMENT = /falls?\s?through/iu;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `case` that runs on into the next without a comment that says so",
      why: "It is most often a forgotten `break`.",
      bad: ["switch (a) { case 1: one(); case 2: two(); }"],
      good: [
        "switch (a) { case 1: one(); break; case 2: two(); }",
        "switch (a) { case 1: one(); /* falls through */ case 2: two(); }",
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        commentPattern: z.optional(patternOption("u")),
        allowEmptyCase: z.boolean(),
        reportUnusedFallthroughComment: z.boolean(),
      }),
    ]),
    defaultOptions: [{ allowEmptyCase: false, reportUnusedFallthroughComment: false }],
    messages: {
      fallsThrough: "The clause before runs on into this `{{keyword}}`. End it with `break`, or say so in a comment.",
      unusedComment: "This comment allows the clause to fall through, but it never does.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ commentPattern = DEFAULT_COMMENT, allowEmptyCase, reportUnusedFallthroughComment }] = context.options;

    function permissionBefore(offset: number): Comment | undefined {
      const comment = sourceCode.getCommentsInside({ range: [previousTokenEnd(sourceCode, offset), offset] }).at(-1);
      return comment && commentPattern.test(comment.value) && !isDirectiveComment(comment) ? comment : undefined;
    }

    function permissionBetween({ consequent }: SwitchCase, next: SwitchCase): Comment | undefined {
      const block = consequent.length === 1 && consequent[0]!.type === "BlockStatement" ? consequent[0] : undefined;
      return (block && permissionBefore(block.range[1] - 1)) ?? permissionBefore(next.range[0]);
    }

    /** Empty clauses share the next one's body, unless a gap makes them look unfinished. */
    function isGroupedWith(clause: SwitchCase, next: SwitchCase): boolean {
      if (clause.consequent.length > 0) return false;
      return allowEmptyCase || lineOf(sourceCode, next) <= endLineOf(sourceCode, clause) + 1;
    }

    function check(clause: SwitchCase, next: SwitchCase): void {
      const isExcused = (): boolean => isGroupedWith(clause, next) || !!permissionBetween(clause, next);
      if (!reportUnusedFallthroughComment && clause.consequent.length === 0 && isExcused()) return;
      if (isEndReachable(sourceCode, clause)) {
        if (isExcused()) return;
        context.report({ node: next, messageId: "fallsThrough", data: { keyword: next.test ? "case" : "default" } });
      } else if (reportUnusedFallthroughComment) {
        const comment = permissionBetween(clause, next);
        if (comment) context.report({ node: comment, messageId: "unusedComment" });
      }
    }

    return {
      SwitchStatement({ cases }) {
        for (let index = 1; index < cases.length; index++) check(cases[index - 1]!, cases[index]!);
      },
    };
  },
});
