import type { Range } from "../contracts/positions.js";
import type { SourceCode } from "../contracts/source-code.js";

/** What is wrong with a range on its own, as the end of a sentence. */
export function rangeFault(range: unknown, text: string): string | undefined {
  if (!Array.isArray(range) || range.length !== 2 || !range.every(Number.isInteger)) {
    return `is ${JSON.stringify(range)}, not two offsets`;
  }
  const [start, end] = range as Range;
  if (start > end) return `ends before it starts: [${start}, ${end}]`;
  return start < 0 || end > text.length
    ? `is [${start}, ${end}], outside the text of length ${text.length}`
    : undefined;
}

export function placeName([start]: Range, sourceCode: SourceCode): string {
  const { line, column } = sourceCode.getLocFromIndex(start);
  return `at ${line}:${column + 1}`;
}
