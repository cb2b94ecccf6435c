import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { isInStatementList } from "../../helpers/syntax/statements.js";
import { bracesOf, insideOf, isEmpty } from "./brackets.js";
import { characterAt, hasLineBreak, sideAfter, sideBefore, type Side } from "./gaps.js";
import { BREAK_MESSAGES, checkBreak, fixBreak, replaceGap } from "./line-breaks.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one style of placing the braces of blocks",
      why: "The shape of the code shows its structure only if braces always stand in the same places.",
      bad: ["if (ready)\n{\n  start();\n}", "if (ready) {\n  start();\n}\nelse {\n  wait();\n}"],
      good: [
        "if (ready) {\n  start();\n} else {\n  wait();\n}",
        { code: "if (ready)\n{\n  start();\n}", options: ["allman"] },
      ],
    },
    fixable: "whitespace",
    schema: z.tuple([z.enum(["1tbs", "stroustrup", "allman"]), z.strictObject({ allowSingleLine: z.boolean() })]),
    defaultOptions: ["1tbs", { allowSingleLine: false }],
    messages: BREAK_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [style, { allowSingleLine }] = context.options;

    function checkBraces(node: Node): void {
      const pair = bracesOf(sourceCode, node);
      if (allowSingleLine && !hasLineBreak(sourceCode, [previousTokenEnd(sourceCode, pair[0]), pair[1]])) return;
      const [opening, closing] = insideOf(sourceCode, pair);
      checkBreak(context, sideBefore(sourceCode, opening.token), style === "allman", breakOrJoin);
      if (isEmpty(opening, pair) || (allowSingleLine && !hasLineBreak(sourceCode, pair))) return;
      checkBreak(context, opening, true);
      checkBreak(context, closing, true);
    }

    function checkBeforeKeyword({ range }: Node): void {
      checkBreak(context, sideAfter(sourceCode, characterAt(range[1] - 1)), style !== "1tbs", breakOrJoin);
    }

    return {
      BlockStatement(node) {
        if (!isInStatementList(node)) checkBraces(node);
      },
      ClassBody: checkBraces,
      StaticBlock: checkBraces,
      SwitchStatement: checkBraces,
      TSEnumBody: checkBraces,
      TSInterfaceBody: checkBraces,
      TSModuleBlock: checkBraces,
      IfStatement({ consequent, alternate }) {
        if (alternate && consequent.type === "BlockStatement") checkBeforeKeyword(consequent);
      },
      TryStatement({ block, handler, finalizer }) {
        checkBeforeKeyword(block);
        if (handler && finalizer) checkBeforeKeyword(handler);
      },
    };
  },
});

function breakOrJoin(sourceCode: SourceCode, side: Side, wanted: boolean): Fix | null {
  return wanted ? fixBreak(sourceCode, side, wanted) : replaceGap(side, " ");
}
