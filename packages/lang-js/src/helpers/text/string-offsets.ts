import type { Range } from "@polyglint/core";

/** An escape, a CRLF or one code unit. The first group is a line continuation, the second the digits of `\u{…}`. */
const PIECE =
  /(\\(?:\r\n|[\r\n\u2028\u2029]))|\\u\{([\da-fA-F]+)\}|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|.)|\r\n|./gs;

/**
 * For each code unit of a string's value, the range of the source that spells it. `source` is a string literal, or a
 * template without `${}`, with its quotes, and `start` is its offset in the file.
 */
export function codeUnitRanges(source: string, start: number): Range[] {
  const ranges: Range[] = [];
  for (const { 0: piece, 1: continuation, 2: codePoint, index } of source.slice(1, -1).matchAll(PIECE)) {
    if (continuation) continue;
    const range: Range = [start + 1 + index, start + 1 + index + piece.length];
    ranges.push(range);
    if (codePoint && parseInt(codePoint, 16) > 0xffff) ranges.push(range);
  }
  return ranges;
}
