import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { characterAt, hasLineBreak, sideAfter, sideBefore } from "./gaps.js";
import { checkSpace, SPACE_MESSAGES } from "./spaces.js";
import { onTerminated } from "./terminators.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces before and after semicolons",
      why: "Statements that share a line are easier to tell apart when semicolons are spaced as in prose.",
      bad: ["start() ;", "for (let i = 0;i < 3;i++) step();"],
      good: ["start();", "for (let i = 0; i < 3; i++) step();"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        before: z.boolean().check(z.describe("`true` requires a space before a semicolon, and `false` disallows it.")),
        after: z
          .boolean()
          .check(
            z.describe(
              "`true` requires a space between a semicolon and more code on its line, and `false` disallows it.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ before: false, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [wanted] = context.options;

    function check(offset: number): void {
      if (text[offset] !== ";") return;
      const before = sideBefore(sourceCode, characterAt(offset));
      if (hasLineBreak(sourceCode, before.gap)) return;
      checkSpace(context, before, wanted.before);
      const after = sideAfter(sourceCode, before.token);
      const next = text[after.gap[1]];
      if (next !== undefined && next !== ")" && next !== "}") checkSpace(context, after, wanted.after);
    }

    return {
      ...onTerminated((node) => check(node.range[1] - 1)),
      ForStatement({ init, test }) {
        if (init) check(nextTokenStart(sourceCode, init.range[1]));
        if (test) check(nextTokenStart(sourceCode, test.range[1]));
      },
    };
  },
});
