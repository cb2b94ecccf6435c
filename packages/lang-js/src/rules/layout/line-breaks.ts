/** Reports and fixes for rules that want a line break, or none, beside a token. */
import type { Fix, Range } from "@polyglint/core";
import type { Context, SourceCode } from "../../define-rule.js";
import { hasComment, hasLineBreak, type Side } from "./gaps.js";
import { uncheckedLines } from "../../helpers/typescript/compiler-comments.js";
import { nextTokenStart } from "../../helpers/text/scan.js";

export const BREAK_MESSAGES = {
  missingBreak: "Put a line break {{side}} `{{token}}`.",
  unwantedBreak: "Remove the line break {{side}} `{{token}}`.",
};

export type BreakContext = Pick<Context<unknown, keyof typeof BREAK_MESSAGES>, "sourceCode" | "report">;

/** Reports at the token if its side has a line break that is not wanted, or lacks one that is. */
export function checkBreak(context: BreakContext, side: Side, wanted: boolean, fix = fixBreak): void {
  const { sourceCode } = context;
  if (hasLineBreak(sourceCode, side.gap) === wanted) return;
  context.report({
    range: side.token,
    messageId: wanted ? "missingBreak" : "unwantedBreak",
    data: { side: side.name, token: sourceCode.text.slice(...side.token) },
    fix: () => fix(sourceCode, side, wanted),
  });
}

/** Breaks the line right at the token, or joins the token to its neighbour if no comment is in the way. */
export function fixBreak(sourceCode: SourceCode, side: Side, wanted: boolean): Fix | null {
  if (!wanted) return replaceGap(side, "");
  const edge = side.token[side.name === "before" ? 0 : 1];
  return breakLine(sourceCode, [edge, edge]);
}

/** Puts a line break in the place of a range. No fix where that would move code out of the reach of a `@ts-ignore`. */
export function breakLine(sourceCode: SourceCode, range: Range, text: string = sourceCode.lineEnd): Fix | null {
  const lines = sourceCode.memo(uncheckedLines);
  if (lines.size === 0) return { range, text };
  const line = sourceCode.getLineFromIndex(range[0]);
  const movesCode = sourceCode.getLineFromIndex(nextTokenStart(sourceCode, range[1])) === line;
  return lines.has(line) && movesCode ? null : { range, text };
}

/** No fix where it would lose a comment. */
export function replaceGap(side: Side, text: string): Fix | null {
  return hasComment(side) ? null : { range: side.gap, text };
}
