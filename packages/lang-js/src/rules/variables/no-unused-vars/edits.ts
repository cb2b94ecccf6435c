import type { Fix } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { lineStartOf } from "../../../helpers/text/lines.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { continuesExpression, endsInOpenExpression } from "../../../helpers/fixes/semicolons.js";
import { siblingStatement } from "../../../helpers/syntax/statements.js";

export function cut(start: number, end: number): Fix {
  return { range: [start, end], text: "" };
}

/** Removes an item of a list with the comma before it, or else with the one after it. */
export function cutListItem(sourceCode: SourceCode, { range: [start, end] }: Node): Fix {
  const before = previousTokenEnd(sourceCode, start) - 1;
  if (sourceCode.text[before] === ",") return cut(before, end);
  const after = nextTokenStart(sourceCode, end);
  return cut(start, sourceCode.text[after] === "," ? after + 1 : end);
}

/** Removes a statement, unless its neighbours would then read as one. With `withLine`, a line that it fills goes too. */
export function cutStatement(sourceCode: SourceCode, statement: Node, withLine: boolean): Fix | undefined {
  const { text } = sourceCode;
  const [start, end] = statement.range;
  const previous = siblingStatement(statement, -1);
  const next = siblingStatement(statement, 1);
  if (previous && next && endsInOpenExpression(sourceCode, previous) && continuesExpression(sourceCode.getText(next))) {
    return undefined;
  }
  if (!withLine) return cut(start, end);
  const lineStart = lineStartOf(sourceCode, start);
  const lineEnd = sourceCode.lineStartIndices[sourceCode.getLineFromIndex(end)] ?? text.length;
  const fillsLine = text.slice(lineStart, start).trim() === "" && text.slice(end, lineEnd).trim() === "";
  return fillsLine ? cut(lineStart, lineEnd) : cut(start, end);
}
