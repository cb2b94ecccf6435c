import type { Range } from "@polyglint/core";

/** One line of a node's value, and where the source has it. */
export interface ValueLine {
  /** Where the line starts in the source, with the `>` and the indentation of its containers. */
  start: number;
  /** The part that is in the value, without the line end. */
  content: Range;
  /** The spaces at the start of the value that the source spells as part of a tab. */
  padding: string;
}

const LINE_END = /\r\n?|\n/g;

/** Where the line after the one with this offset starts, or the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex : text.length;
}

/** Where the line with this offset ends, before its line end. */
export function lineEndAt(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.exec(text)?.index ?? text.length;
}

/** Each line of a value is the end of a line of the source. `first` is the start of the first of those. */
export function locateLines(value: string, text: string, [first, last]: Range): ValueLine[] {
  let next = first;
  return value.split(LINE_END).map((line) => {
    const start = next;
    const end = Math.max(start, Math.min(lineEndAt(text, start), last));
    next = nextLineStart(text, start);

    let spaces = /^ */.exec(line)![0].length;
    let from = Math.max(start, end - (line.length - spaces));
    for (; spaces > 0 && from > start && text[from - 1] === " "; spaces--) from--;
    return { start, content: [from, end], padding: " ".repeat(spaces) };
  });
}
