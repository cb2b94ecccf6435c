/** What lies between tokens. It is read from the text, so most layout rules never have a file tokenized. */
import type { Range } from "@polyglint/core";
import type { SourceCode } from "../../define-rule.js";
import { commentAt, nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

/** One side of a token. */
export interface Side {
  name: "before" | "after";
  token: Range;
  /** Up to the next token: white space and comments. */
  gap: Range;
  /** Up to the next token or comment: white space alone. */
  space: Range;
}

const SPACE = /\s/;

/** The range of a token that is one character long. */
export function characterAt(offset: number): Range {
  return [offset, offset + 1];
}

export function sideAfter(sourceCode: SourceCode, token: Range): Side {
  const space = spaceAfter(sourceCode, token[1]);
  return { name: "after", token, space, gap: [token[1], nextTokenStart(sourceCode, space[1])] };
}

export function sideBefore(sourceCode: SourceCode, token: Range): Side {
  const space = spaceBefore(sourceCode, token[0]);
  return { name: "before", token, space, gap: [previousTokenEnd(sourceCode, space[0]), token[0]] };
}

/** The side as rules see it that take a comment for a neighbour like any other. */
export function upToComment(side: Side): Side {
  return hasComment(side) ? { ...side, gap: side.space } : side;
}

export function spaceAfter({ text }: SourceCode, offset: number): Range {
  let end = offset;
  while (SPACE.test(text.charAt(end))) end++;
  return [offset, end];
}

/** Blanks at the end of a line comment are the comment's. */
export function spaceBefore(sourceCode: SourceCode, offset: number): Range {
  let start = offset;
  while (SPACE.test(sourceCode.text.charAt(start - 1))) start--;
  const comment = offset - start > 1 ? commentAt(sourceCode, start) : undefined;
  return [comment?.range[1] ?? start, offset];
}

/** The stretches of white space into which its comments divide a gap. There is always one more than comments. */
export function spacesIn(sourceCode: SourceCode, gap: Range): Range[] {
  let start = gap[0];
  const spaces = sourceCode.getCommentsInside({ range: gap }).map(({ range }): Range => {
    const space: Range = [start, range[0]];
    start = range[1];
    return space;
  });
  return [...spaces, [start, gap[1]]];
}

export function hasComment({ gap, space }: Side): boolean {
  return gap[0] !== space[0] || gap[1] !== space[1];
}

/** Whether a line comment follows a token. */
export function leadsToLineComment({ text }: SourceCode, { name, space }: Side): boolean {
  return name === "after" && text.startsWith("//", space[1]);
}

/** Whether a gap has white space outside its comments. */
export function hasSpace(sourceCode: SourceCode, gap: Range): boolean {
  if (gap[0] === gap[1]) return false;
  return SPACE.test(sourceCode.text.charAt(gap[0])) || spacesIn(sourceCode, gap).some(([start, end]) => start < end);
}

export function hasLineBreak(sourceCode: SourceCode, range: Range): boolean {
  return lineBreaksIn(sourceCode, range) > 0;
}

export function lineBreaksIn(sourceCode: SourceCode, [start, end]: Range): number {
  const isTrivial = start >= end || (end - start === 1 && sourceCode.text[start] === " ");
  return isTrivial ? 0 : sourceCode.getLineFromIndex(end) - sourceCode.getLineFromIndex(start);
}
