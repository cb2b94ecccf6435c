import * as z from "zod/mini";
import type { SourceCode } from "../../define-rule.js";
import { linesWithout } from "../../helpers/text/comments.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";

export const skipKeys = {
  skipComments: z
    .optional(z.boolean())
    .check(z.describe("Whether to leave lines that have only comments out of the count.")),
  skipBlankLines: z.optional(z.boolean()).check(z.describe("Whether to leave blank lines out of the count.")),
};

interface Skips {
  skipComments?: boolean;
  skipBlankLines?: boolean;
}

/** The numbers of the lines that count towards a limit, in order. */
export function countedLines(sourceCode: SourceCode, { skipComments, skipBlankLines }: Skips): number[] {
  const skipped = skipComments ? commentLines(sourceCode) : undefined;
  const counted: number[] = [];
  for (let line = 1; line <= sourceCode.lineStartIndices.length; line++) {
    if (!skipped?.has(line) && !(skipBlankLines && sourceCode.lines[line - 1]!.trim() === "")) counted.push(line);
  }
  return counted;
}

/** The lines that would be blank without the comments on them. */
function commentLines(sourceCode: SourceCode): Set<number> {
  const comments = sourceCode.getAllComments();
  const code = linesWithout(sourceCode, comments);
  const lines = new Set<number>();
  for (const comment of comments) {
    for (let line = lineOf(sourceCode, comment); line <= endLineOf(sourceCode, comment); line++) {
      if (code[line - 1]!.trim() === "") lines.add(line);
    }
  }
  return lines;
}
