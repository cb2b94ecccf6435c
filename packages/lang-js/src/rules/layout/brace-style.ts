import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isInStatementList } from "../../helpers/syntax/statements.js";
import { bracesOf, insideOf, isEmpty } from "./brackets.js";
import { hasLineBreak, sideAfter, sideBefore, type Side } from "./gaps.js";
import { BREAK_MESSAGES, checkBreak, fixBreak, replaceGap } from "./line-breaks.js";

/** Whether each style breaks the line before a `{`, and between a `}` and the `else`, `catch` or `finally` after it. */
const STYLES = {
  "1tbs": { before: false, after: false },
  stroustrup: { before: false, after: true },
  allman: { before: true, after: true },
};

const BRACED = [
  "BlockStatement",
  "ClassBody",
  "StaticBlock",
  "SwitchStatement",
  "TSEnumBody",
  "TSInterfaceBody",
  "TSModuleBlock",
];

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one style of placing the braces of blocks",
      why: "The structure of code is easier to see when braces are always in the same places.",
      bad: ["if (ready)\n{\n  start();\n}", "if (ready) {\n  start();\n}\nelse {\n  wait();\n}"],
      good: [
        "if (ready) {\n  start();\n} else {\n  wait();\n}",
        { code: "if (ready)\n{\n  start();\n}", options: ["allman"] },
      ],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .enum(["1tbs", "stroustrup", "allman"])
        .check(
          z.describe(
            "`1tbs` puts `{` at the end of the line, and writes `} else {`. `stroustrup` does the same, but starts a new line for `else`, `catch` and `finally`. `allman` puts each brace on its own line.",
          ),
        ),
      z.strictObject({
        allowSingleLine: z.boolean().check(z.describe("Whether a block may open and close on one line.")),
      }),
    ]),
    defaultOptions: ["1tbs", { allowSingleLine: false }],
    messages: BREAK_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [style, { allowSingleLine }] = context.options;

    const outerBreaks = STYLES[style];
    const isExempt = (range: Range): boolean => allowSingleLine && !hasLineBreak(sourceCode, range);

    /** A pair of braces has four sides. The inner two always break, and the style decides on the outer two. */
    function check(node: Node): void {
      if (node.type === "BlockStatement" && isInStatementList(node)) return;
      const pair = bracesOf(sourceCode, node);
      const inner = insideOf(sourceCode, pair);
      const before = sideBefore(sourceCode, inner[0].token);
      const outer = [
        ...(isExempt([before.gap[0], pair[1]]) ? [] : [before]),
        ...(hasNextClause(node) ? [sideAfter(sourceCode, inner[1].token)] : []),
      ];
      for (const side of outer) checkBreak(context, side, outerBreaks[side.name], breakOrJoin);
      if (!isEmpty(inner[0], pair) && !isExempt(pair)) for (const side of inner) checkBreak(context, side, true);
    }

    return Object.fromEntries(BRACED.map((type) => [type, check]));
  },
});

function hasNextClause(node: Node): boolean {
  const statement = node.parent?.type === "CatchClause" ? node.parent.parent : node.parent!;
  const hasClauses = statement.type === "IfStatement" || statement.type === "TryStatement";
  return hasClauses && node.type === "BlockStatement" && node.range[1] < statement.range[1];
}

function breakOrJoin(sourceCode: SourceCode, side: Side, wanted: boolean): Fix | null {
  return wanted ? fixBreak(sourceCode, side, wanted) : replaceGap(side, " ");
}
