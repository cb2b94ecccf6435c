interface Position {
  index?: number;
  lineNumber?: number;
  column?: number;
}

/** Parsers give an offset, or a line and a column that both count from 1. */
export function offsetOf({ index, lineNumber = 1, column = 1 }: Position, text: string): number {
  if (typeof index === "number" && index >= 0) return Math.min(index, text.length);
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  let lineStart = 0;
  for (let line = 1; line < lineNumber && lineBreak.test(text); line++) lineStart = lineBreak.lastIndex;
  return Math.min(lineStart + Math.max(column - 1, 0), text.length);
}
