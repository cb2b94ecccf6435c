interface Position {
  index?: number;
  lineNumber?: number;
  column?: number;
}

/** Parsers give a line and a column that both count from 1, or an offset. As in ESLint, the former come first. */
export function offsetOf({ index, lineNumber, column = 1 }: Position, text: string): number {
  if (lineNumber === undefined && typeof index === "number" && index >= 0) return Math.min(index, text.length);
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  let lineStart = 0;
  for (let line = 1; line < (lineNumber ?? 1) && lineBreak.test(text); line++) lineStart = lineBreak.lastIndex;
  return Math.min(lineStart + Math.max(column - 1, 0), text.length);
}
