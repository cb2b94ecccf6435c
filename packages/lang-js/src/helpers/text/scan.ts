/** Finds the code beside an offset from the text alone, which spares tokenizing the file. Not for use in JSX text. */
import { firstIndexWhere } from "@polyglint/core";
import type { Comment } from "@polyglint/core";
import type { SourceCode } from "../../define-rule.js";

const SPACE = /\s/;

/** Where the first token at or after an offset starts. The text's length if there is none. */
export function nextTokenStart(sourceCode: SourceCode, offset: number): number {
  const { text } = sourceCode;
  for (;;) {
    while (SPACE.test(text.charAt(offset))) offset++;
    const comment = commentAt(sourceCode, offset);
    if (!comment) return offset;
    offset = comment.range[1];
  }
}

/** Where the last token before an offset ends. 0 if there is none. */
export function previousTokenEnd(sourceCode: SourceCode, offset: number): number {
  const { text } = sourceCode;
  for (;;) {
    while (SPACE.test(text.charAt(offset - 1))) offset--;
    const comment = commentAt(sourceCode, offset - 1);
    if (!comment) return offset;
    offset = comment.range[0];
  }
}

/** Where a punctuator or keyword next stands outside comments, or -1. No literal may lie on the way. */
export function indexOfCode(sourceCode: SourceCode, code: string, from: number): number {
  for (;;) {
    const index = sourceCode.text.indexOf(code, from);
    const comment = commentAt(sourceCode, index);
    if (!comment) return index;
    from = comment.range[1];
  }
}

/** The comment that has the character at an offset. */
export function commentAt(sourceCode: SourceCode, offset: number): Comment | undefined {
  const comments = sourceCode.getAllComments();
  const comment = comments[firstIndexWhere(comments.length, (index) => comments[index]!.range[1] > offset)];
  return comment && comment.range[0] <= offset ? comment : undefined;
}
