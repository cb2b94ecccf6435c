import type { SourceCode } from "../../define-rule.js";
import type { Ranged } from "./ranges.js";

/** What ends a line in JavaScript. */
export const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

/** The line on which it starts. */
export function lineOf(sourceCode: SourceCode, { range }: Ranged): number {
  return sourceCode.getLineFromIndex(range[0]);
}

/** The line on which it ends. */
export function endLineOf(sourceCode: SourceCode, { range }: Ranged): number {
  return sourceCode.getLineFromIndex(range[1]);
}

/** Whether `right` starts on the line on which `left` ends. */
export function isOnSameLine(sourceCode: SourceCode, left: Ranged, right: Ranged): boolean {
  return endLineOf(sourceCode, left) === lineOf(sourceCode, right);
}

/** Whether it ends on a later line than it starts. */
export function isMultiline(sourceCode: SourceCode, item: Ranged): boolean {
  return lineOf(sourceCode, item) !== endLineOf(sourceCode, item);
}

/** Where the line that has an offset starts. */
export function lineStartOf(sourceCode: SourceCode, offset: number): number {
  return sourceCode.lineStartIndices[sourceCode.getLineFromIndex(offset) - 1]!;
}
