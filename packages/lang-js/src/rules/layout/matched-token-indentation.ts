import type { Embedding, Fix, Range } from "@polyglint/core";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeIndentation } from "../../helpers/text/indentation.js";
import { breakLine } from "./line-breaks.js";

const OPENERS = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);
const OPENING = new Set(OPENERS.values());
const INDENTATION = /[ \t]*/y;

/** A line of code, or the rest of one that a fix will move to a line of its own. */
interface Line {
  start: number;
  /** Undefined where the line begins inside a string, a template or a comment, or before the region does. */
  indentation: string | undefined;
  /** Set if a fix is going to change the indentation. */
  move?: { to: string; edits: Fix[] };
}

interface Mismatch {
  range: Range;
  closer: string;
  actual: string;
  expected: string;
  opener: { range: Range };
  edits: Fix[];
}

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require the line of a closing bracket to be indented like the line of its opening bracket",
      why: "Readers find the end of a block by looking straight down from the start of its first line.",
      bad: ["foo(\n  [\n  ]);", "if (ready) {\n  start();\n  }"],
      good: ["foo(\n  [\n  ]\n);", "foo(bar(baz(\n  1,\n)));"],
    },
    languages: ["js", "json", "jsonc", "graphql"],
    fixable: "whitespace",
    messages: {
      mismatch:
        "The line of this `{{closer}}` has {{actual}}, but its opening bracket is on line {{line}}, which has {{expected}}.",
    },
  },
  create(context) {
    const { sourceCode, embedding } = context;
    return {
      [sourceCode.getNodeType(sourceCode.ast)]() {
        for (const { range, closer, actual, expected, opener, edits } of findMismatches(sourceCode, embedding)) {
          const line = sourceCode.getLineInFile(opener);
          context.report({
            range,
            messageId: "mismatch",
            data: { closer, line, actual: describeIndentation(actual), expected: describeIndentation(expected) },
            fix: () => edits,
          });
        }
      },
    };
  },
});

/**
 * A closer that opens its line is fixed by indenting the line, and any other by giving it a line of its own. Fixes
 * aim at where the opener's line is going, and take along the closers that match it now, so that a chain of
 * `} else {` moves in one pass.
 */
function findMismatches(sourceCode: SourceCode, embedding: Embedding | undefined): Mismatch[] {
  const { text, lineStartIndices: starts, lineEnd } = sourceCode;
  const mismatches: Mismatch[] = [];
  const open: { value: string; range: Range; line: Line }[] = [];
  let line: Line = { start: -1, indentation: undefined };
  let nextLine = 0;
  let previousEnd = 0;
  let codeEnd = -1;

  for (const { type, value, range } of sourceCode.tokensAndComments) {
    if (nextLine < starts.length && starts[nextLine]! <= range[0]) {
      while (nextLine < starts.length && starts[nextLine]! <= range[0]) nextLine++;
      const start = starts[nextLine - 1]!;
      line = { start, indentation: previousEnd > start ? undefined : indentationAt(text, start, embedding) };
    }
    // Lines of JSX text are indented like code.
    if (type !== "JSXText") previousEnd = range[1];
    if (type === "Line" || type === "Block") continue;
    const opensLine = codeEnd <= line.start;
    codeEnd = range[1];
    if (type !== "Punctuator") continue;
    if (OPENING.has(value)) open.push({ value, range, line });
    if (open.length === 0 || OPENERS.get(value) !== open.at(-1)!.value) continue;

    const opener = open.pop()!;
    const actual = line.indentation;
    const expected = opener.line.indentation;
    if (opener.line.start === line.start || actual === undefined || expected === undefined) continue;
    if (embedding && embedding.lineInFile(line.start) !== embedding.lineInFile(range[0])) continue;

    const to = opener.line.move?.to ?? expected;
    const cause = (line.move ?? opener.line.move)?.edits;
    let edits: Fix[] = [];
    if (to !== (line.move?.to ?? actual)) {
      const edit: Fix | null = opensLine
        ? { range: [line.start, line.start + actual.length], text: to }
        : breakLine(sourceCode, [spacesStart(text, range[0]), range[0]], lineEnd + to);
      if (edit) {
        if (actual === expected) edits = cause!;
        edits.push(edit);
        line = { ...line, move: { to, edits } };
      }
    }
    // Without edits of its own, the closer is put right by the fix of an earlier one.
    if (actual !== expected) mismatches.push({ range, closer: value, actual, expected, opener, edits });
  }
  return mismatches;
}

/** A line of a region counts only if it is a line of the file too, which its first and one after `\n` are not. */
function indentationAt(text: string, start: number, embedding: Embedding | undefined): string | undefined {
  if (embedding && (start === 0 || embedding.lineInFile(start - 1) === embedding.lineInFile(start))) return undefined;
  INDENTATION.lastIndex = start;
  return INDENTATION.exec(text)![0];
}

function spacesStart(text: string, end: number): number {
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return end;
}
