import type { LintMessage, Position } from "@polyglint/core";
import { LineMap } from "@polyglint/core/engine";

/** What ends a line in the report, as it does for GitHub. A language may know more, as JavaScript knows U+2028. */
export const NEWLINES = ["\r\n", "\n", "\r"];

export interface Region {
  startLine: number;
  startColumn: number;
  endLine?: number;
  endColumn?: number;
}

/** The place of each message. With the file's text, each lies within the text and counts lines by `NEWLINES`. */
export function regionsOf(
  messages: readonly LintMessage[],
  text: string | undefined,
  lineBreak: RegExp | undefined,
): Region[] {
  const translate = translator(text?.replace(/^\uFEFF/, ""), lineBreak);
  const positionOf = (line: number, column: number): Position =>
    translate({ line: Math.max(line, 1), column: Math.max(column - 1, 0) });

  return messages.map(({ line, column, endLine = line, endColumn }) => {
    const start = positionOf(line, column);
    const region = { startLine: start.line, startColumn: start.column + 1 };
    if (endColumn === undefined) return region;
    const end = positionOf(endLine, endColumn);
    const isBackwards = (end.line - start.line || end.column - start.column) < 0;
    return isBackwards ? region : { ...region, endLine: end.line, endColumn: end.column + 1 };
  });
}

function translator(text: string | undefined, lineBreak: RegExp | undefined): (position: Position) => Position {
  if (text === undefined) return (position) => position;
  const [languageLines, reportLines] = [new LineMap(text, lineBreak), new LineMap(text)];
  return (position) => {
    const lineEnd = (languageLines.starts[position.line] ?? Infinity) - 1;
    return reportLines.positionAt(Math.min(languageLines.offsetAt(position), lineEnd));
  };
}
