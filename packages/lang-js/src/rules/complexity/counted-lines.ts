import * as z from "zod/mini";
import type { SourceCode } from "../../define-rule.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

export const skipKeys = { skipComments: z.optional(z.boolean()), skipBlankLines: z.optional(z.boolean()) };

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

/** The lines with a comment and no code. */
function commentLines(sourceCode: SourceCode): Set<number> {
  const lines = new Set<number>();
  let codeBefore = 0;
  let codeAfter = -1;
  for (const comment of sourceCode.getAllComments()) {
    // Comments in a row share the code around them.
    if (comment.range[0] > codeAfter) {
      codeBefore = previousTokenEnd(sourceCode, comment.range[0]);
      codeAfter = nextTokenStart(sourceCode, comment.range[1]);
    }
    let first = lineOf(sourceCode, comment);
    let last = endLineOf(sourceCode, comment);
    if (codeBefore > 0 && sourceCode.getLineFromIndex(codeBefore) === first) first++;
    if (codeAfter < sourceCode.text.length && sourceCode.getLineFromIndex(codeAfter) === last) last--;
    for (let line = first; line <= last; line++) lines.add(line);
  }
  return lines;
}
