import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { indexOfCode, previousTokenEnd } from "../../helpers/text/scan.js";

const NO_DEFAULT = /^no default$/i;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a `default` clause in each `switch`",
      why: "Without one, a reader cannot tell whether other values were forgotten or are meant to do nothing.",
      bad: ["switch (key) { case 1: open(); }"],
      good: [
        "switch (key) { case 1: open(); break; default: ignore(); }",
        "switch (key) { case 1: open(); /* no default */ }",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        commentPattern: z
          .optional(patternOption())
          .check(
            z.describe(
              "A comment after the last case that matches this pattern replaces the `default` clause. Without this option, the comment is `// no default`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{}],
    messages: {
      missing: "This `switch` has no `default` clause. Add one, or a comment that says that none is needed.",
    },
  },
  create(context) {
    const [{ commentPattern = NO_DEFAULT }] = context.options;
    return {
      SwitchStatement(node) {
        const last = node.cases.at(-1);
        if (!last || node.cases.some((clause) => !clause.test)) return;
        const comment = context.sourceCode.getCommentsInside({ range: [last.range[1], node.range[1]] }).at(-1);
        if (comment && commentPattern.test(comment.value.trim())) return;
        const brace = indexOfCode(context.sourceCode, "{", node.discriminant.range[1]);
        context.report({ range: [node.range[0], previousTokenEnd(context.sourceCode, brace)], messageId: "missing" });
      },
    };
  },
});
