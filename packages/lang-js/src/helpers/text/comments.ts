import type { Comment, Range } from "@polyglint/core";
import type { SourceCode } from "../../define-rule.js";
import { isGlobalComment } from "../../scope/global-comments.js";
import { LINE_BREAK } from "./lines.js";
import { contains, type Ranged } from "./ranges.js";

/** Whether a comment lies in a node, or in any `{ range }`. */
export function hasComments(sourceCode: SourceCode, within: Ranged): boolean {
  return sourceCode.getCommentsInside(within).length > 0;
}

/** Whether replacing `outer` by the text of some of its parts would lose a comment. */
export function hasCommentsOutside(sourceCode: SourceCode, outer: Ranged, ...kept: Ranged[]): boolean {
  return sourceCode.getCommentsInside(outer).some((comment) => !kept.some((part) => contains(part, comment)));
}

/** Whether a comment speaks to the linter, as `eslint-disable-line` and `global` do. */
export function isDirectiveComment(comment: Comment): boolean {
  const [label = ""] = comment.value.trimStart().split(/\s/, 1);
  const [tool, ...command] = label.split("-");
  if (tool !== "polyglint" && tool !== "eslint") return isGlobalComment(comment);
  // The tool's bare name opens settings in a block comment, and a sentence in a line comment.
  return command.length > 0 || comment.type !== "Line";
}

/** Where a `global` comment names a variable. */
export function rangeInGlobalComment(comment: Comment, name: string): Range {
  const [, ...entries] = comment.value.matchAll(/([^\s,:]+)(?:\s*:\s*[^\s,]*)?/g);
  const entry = entries.find((match) => match[1] === name);
  if (!entry) return comment.range;
  const start = comment.range[0] + "/*".length + entry.index;
  return [start, start + name.length];
}

/** What stands before a comment on its first line and after it on its last, trimmed. */
export function textBeside(
  sourceCode: SourceCode,
  comment: Comment,
  lines: readonly string[] = sourceCode.lines,
): [before: string, after: string] {
  const { start, end } = sourceCode.getLoc(comment);
  return [lines[start.line - 1]!.slice(0, start.column).trim(), lines[end.line - 1]!.slice(end.column).trim()];
}

/** The lines of the file with spaces in place of some parts, which must be in order. All else keeps its position. */
export function linesWithout({ text }: SourceCode, parts: readonly Ranged[]): string[] {
  let result = "";
  for (const { range } of parts)
    result += text.slice(result.length, range[0]) + text.slice(...range).replace(/./g, " ");
  return (result + text.slice(result.length)).split(LINE_BREAK);
}
