import type { Range } from "@polyglint/core";

/** The range to remove with a statement: its whole lines, if nothing else is on them. */
export function withOwnLines(text: string, [start, end]: Range): Range {
  let lineStart = start;
  while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
  const restOfLine = /[ \t]*(?:\r\n?|\n|$)/y;
  restOfLine.lastIndex = end;
  const startsLine = lineStart === 0 || /[\r\n]/.test(text[lineStart - 1]!);
  return startsLine && restOfLine.test(text) ? [lineStart, restOfLine.lastIndex] : [start, end];
}
