import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { lineStartOf } from "../../../helpers/text/lines.js";
import { characterAt, hasLineBreak, lineBreaksIn, sideAfter, sideBefore, spacesIn } from "../gaps.js";
import { neighbours } from "../separators.js";
import { KINDS } from "./kinds.js";

const kind = z.enum([...KINDS.keys()]);
const kinds = z.union([kind, z.array(kind).check(z.minLength(1))]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow blank lines between given kinds of statement",
      why: "Blank lines in the same places everywhere show a function's steps at a glance.",
      bad: [
        { code: "if (a) {\n  b();\n}\nc();", options: [{ blankLine: "always", prev: "block-like", next: "*" }] },
        { code: "let a;\n\nlet b;", options: [{ blankLine: "never", prev: "let", next: "let" }] },
      ],
      good: [
        {
          code: "function f() {\n  a();\n\n  return b;\n}",
          options: [{ blankLine: "always", prev: "*", next: "return" }],
        },
      ],
    },
    fixable: "whitespace",
    schema: z.array(z.strictObject({ blankLine: z.enum(["any", "never", "always"]), prev: kinds, next: kinds })),
    messages: {
      missing: "Put a blank line before this statement.",
      unwanted: "Remove the blank line before this statement.",
    },
  },
  create(context) {
    const { sourceCode, options } = context;
    if (options.length === 0) return {};

    function isOfKind(node: Node, names: string | string[]): boolean {
      while (node.type === "LabeledStatement") node = node.body;
      if (typeof names === "string") return KINDS.get(names)!(node, sourceCode);
      return names.some((name) => isOfKind(node, name));
    }

    function check(statements: readonly Node[]): void {
      for (const [previous, node] of neighbours(statements)) {
        const setting = options.findLast(({ prev, next }) => isOfKind(previous, prev) && isOfKind(node, next));
        if (!setting || setting.blankLine === "any") continue;
        const spaces = spacesBetween(sourceCode, previous, node);
        const blanks = spaces.filter((space) => lineBreaksIn(sourceCode, space) > 1);
        if (setting.blankLine === "always" && blanks.length === 0) {
          context.report({ node, messageId: "missing", fix: () => addBlankLine(sourceCode, spaces) });
        } else if (setting.blankLine === "never" && blanks.length > 0) {
          const fix = (): Fix | null => (blanks.length === 1 ? removeBlankLines(sourceCode, blanks[0]!) : null);
          context.report({ node, messageId: "unwanted", fix });
        }
      }
    }

    return {
      Program: (node) => check(node.body),
      BlockStatement: (node) => check(node.body),
      StaticBlock: (node) => check(node.body),
      TSModuleBlock: (node) => check(node.body),
      SwitchStatement: (node) => check(node.cases),
      SwitchCase: (node) => check(node.consequent),
    };
  },
});

/** In code without semicolons, a `;` that opens a line ends the statement before it but reads as part of the next. */
function spacesBetween(sourceCode: SourceCode, previous: Node, next: Node): Range[] {
  const gap = sideAfter(sourceCode, previous.range).gap;
  const semicolon = previous.range[1] - 1;
  if (sourceCode.text[semicolon] === ";" && semicolon > previous.range[0] && !hasLineBreak(sourceCode, gap)) {
    const before = sideBefore(sourceCode, characterAt(semicolon)).gap;
    if (hasLineBreak(sourceCode, before)) return spacesIn(sourceCode, before);
  }
  return spacesIn(sourceCode, [gap[0], Math.min(gap[1], next.range[0])]);
}

/** Comments on the last line of a statement stay with it. */
function addBlankLine(sourceCode: SourceCode, spaces: Range[]): Fix {
  const broken = spaces.find((space) => hasLineBreak(sourceCode, space));
  const [start] = broken ?? spaces.at(-1)!;
  return { range: [start, start], text: sourceCode.lineEnd.repeat(broken ? 1 : 2) };
}

function removeBlankLines(sourceCode: SourceCode, [start, end]: Range): Fix {
  const secondLine = sourceCode.lineStartIndices[sourceCode.getLineFromIndex(start)]!;
  const { text } = sourceCode;
  return { range: [start, end], text: text.slice(start, secondLine) + text.slice(lineStartOf(sourceCode, end), end) };
}
