import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { bracesOf, insideOf } from "./brackets.js";
import { leadsToLineComment, upToComment } from "./gaps.js";
import { alwaysOrNever } from "./options.js";
import { checkSpace, SPACE_MESSAGES } from "./spaces.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces inside the braces of a block",
      why: "A block on one line is easier to pick out when its braces are always spaced alike.",
      bad: ["if (done) {stop();}", { code: "if (done) { stop(); }", options: ["never"] }],
      good: ["if (done) { stop(); }"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      alwaysOrNever.check(z.describe("`always` requires `{ run(); }`, and `never` requires `{run();}`.")),
    ]),
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const isSpaced = context.options[0] === "always";

    function check(node: Node): void {
      const [opening, closing] = insideOf(sourceCode, bracesOf(sourceCode, node));
      const isBlank = opening.space[1] === closing.token[0];
      if (isBlank || (!isSpaced && leadsToLineComment(sourceCode, opening))) return;
      checkSpace(context, upToComment(opening), isSpaced);
      checkSpace(context, upToComment(closing), isSpaced);
    }

    return { BlockStatement: check, StaticBlock: check, SwitchStatement: check, TSModuleBlock: check };
  },
});
