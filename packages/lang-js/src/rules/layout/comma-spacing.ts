import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isComma, punctuator } from "../../helpers/text/tokens.js";
import { leadsToLineComment, sideAfter, sideBefore, upToComment, type Side } from "./gaps.js";
import { isMisspaced, reportSpace, SPACE_MESSAGES } from "./spaces.js";

const opensHole = punctuator("[", ",");
/** What other rules space, and the `>` of `<T,>`. */
const ENDS_ITEM = new Set([",", ")", "]", "}", ">"]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces before and after commas",
      why: "Lists are easier to read when their commas are spaced as in prose.",
      bad: ["move(x ,y);"],
      good: ["move(x, y);"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        before: z.boolean().check(z.describe("`true` requires a space before a comma, and `false` disallows it.")),
        after: z.boolean().check(z.describe("`true` requires a space after a comma, and `false` disallows it.")),
      }),
    ]),
    defaultOptions: [{ before: false, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [wanted] = context.options;

    function check(side: Side): void {
      if (isMisspaced(sourceCode, side, wanted[side.name])) reportSpace(context, side, wanted[side.name], side.token);
    }

    return {
      Program() {
        sourceCode.tokens.forEach((token, index, tokens) => {
          if (token.value !== "," || !isComma(token)) return;
          if (!opensHole(tokens[index - 1])) check(upToComment(sideBefore(sourceCode, token.range)));
          const after = upToComment(sideAfter(sourceCode, token.range));
          if (ENDS_ITEM.has(sourceCode.text.charAt(after.gap[1]))) return;
          if (wanted.after || !leadsToLineComment(sourceCode, after)) check(after);
        });
      },
    };
  },
});
