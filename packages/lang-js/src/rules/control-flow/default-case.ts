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
    schema: z.tuple([z.strictObject({ commentPattern: z.optional(patternOption()) })]),
    defaultOptions: [{}],
    messages: { missing: "This switch has no default clause, and no comment that says it needs none." },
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
