import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { lineStartOf } from "../../helpers/text/lines.js";
import { commentAt } from "../../helpers/text/scan.js";
import { bracesOf, insideOf } from "./brackets.js";
import { hasLineBreak, lineBreaksIn, spacesIn } from "./gaps.js";
import { alwaysOrNever, hasAnyKey } from "./options.js";
import { breakLine } from "./line-breaks.js";

const KINDS = ["blocks", "switches", "classes"] as const;

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow blank lines at the start and the end of a block",
      why: "Blank lines help to group code only if all blocks use them in the same way.",
      bad: ["if (ready) {\n  start();\n}", { code: "if (ready) {\n\n  start();\n}", options: ["never"] }],
      good: ["if (ready) {\n\n  start();\n\n}"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .union([alwaysOrNever, z.partialRecord(z.enum(KINDS), alwaysOrNever).check(hasAnyKey)])
        .check(
          z.describe(
            "`always` requires a blank line after `{` and before `}`, and `never` disallows both. An object sets this separately for `blocks`, `switches` and `classes`. A kind that it leaves out is not checked.",
          ),
        ),
      z.strictObject({
        allowSingleLineBlocks: z.boolean().check(z.describe("Whether to skip blocks that are on one line.")),
      }),
    ]),
    defaultOptions: ["always", { allowSingleLineBlocks: false }],
    messages: {
      missing: "Put a blank line at the {{edge}} of this block.",
      unwanted: "Remove the blank line at the {{edge}} of this block.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [option, { allowSingleLineBlocks }] = context.options;

    function checkEdge(edge: "start" | "end", space: Range, wanted: boolean): void {
      if (lineBreaksIn(sourceCode, space) > 1 === wanted) return;
      const [start, end] = space;
      const from = edge === "end" ? start : (commentAt(sourceCode, start - 1)?.range[0] ?? start - 1);
      const insertAt = edge === "start" ? start : end;
      context.report({
        range: [from, end],
        messageId: wanted ? "missing" : "unwanted",
        data: { edge },
        fix: () =>
          wanted
            ? breakLine(sourceCode, [insertAt, insertAt])
            : { range: [start, lineStartOf(sourceCode, end)], text: sourceCode.lineEnd },
      });
    }

    function check(kind: (typeof KINDS)[number], node: Node, content: readonly Node[]): void {
      const mode = typeof option === "string" ? option : option[kind];
      if (!mode || content.length === 0) return;
      const [opening, closing] = insideOf(sourceCode, bracesOf(sourceCode, node));
      // Comments on the line of a brace count as part of it.
      const isBroken = (space: Range): boolean => hasLineBreak(sourceCode, space);
      const above = spacesIn(sourceCode, opening.gap);
      const below = spacesIn(sourceCode, closing.gap);
      const top = above.find(isBroken) ?? above.at(-1)!;
      const bottom = below.findLast(isBroken) ?? below[0]!;
      if (allowSingleLineBlocks && !isBroken([top[0], bottom[1]])) return;
      checkEdge("start", top, mode === "always");
      checkEdge("end", bottom, mode === "always");
    }

    return {
      BlockStatement: (node) => check("blocks", node, node.body),
      StaticBlock: (node) => check("blocks", node, node.body),
      SwitchStatement: (node) => check("switches", node, node.cases),
      ClassBody: (node) => check("classes", node, node.body),
    };
  },
});
