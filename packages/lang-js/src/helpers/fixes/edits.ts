/** Edits of the text that keep tokens apart and lose no comment. */
import type { Fix, Range } from "@polyglint/core";
import type { SourceCode } from "../../define-rule.js";
import { hasComments } from "../text/comments.js";
import { canBeAdjacent } from "../text/tokens.js";

/** How much of the text before an edit is enough to tell what kind of token ends there. */
const CONTEXT = 64;

/** Joins pieces of code, with a space wherever two tokens would merge. */
export function joinCode(...pieces: string[]): string {
  return pieces.reduce((text, piece) => text + gapBetween(text, piece) + piece, "");
}

/** Replaces a range by code, with a space at either end where two tokens would merge. */
export function replaceCode({ text }: SourceCode, range: Range, code: string): Fix {
  const before = text.slice(Math.max(range[0] - CONTEXT, 0), range[0]);
  const next = text.charAt(range[1]);
  // A final `/` closes a regular expression or a comment, and all that can merge with it are flags.
  const after = gapBetween(code.endsWith("/") ? "g" : code, next);
  return { range, text: gapBetween(before, code) + code + after };
}

function gapBetween(left: string, right: string): string {
  return canBeAdjacent(left, right) ? "" : " ";
}

export function insertion(offset: number, text: string): Fix {
  return { range: [offset, offset], text };
}

export function removal(range: Range): Fix {
  return { range, text: "" };
}

/** Removes the tokens in some ranges. The white space goes too, unless there is a comment whose layout it holds. */
export function removeCode(sourceCode: SourceCode, ...ranges: Range[]): Fix[] {
  if (!ranges.some((range) => hasComments(sourceCode, { range }))) return ranges.map(removal);
  return ranges.flatMap((range) => sourceCode.getTokens({ range })).map((token) => removal(token.range));
}

/** The text of a range after some edits in it, which do not overlap. */
export function editedText({ text }: SourceCode, [start, end]: Range, edits: Fix[]): string {
  const pieces: string[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    pieces.push(text.slice(start, edit.range[0]), edit.text);
    start = edit.range[1];
  }
  return joinCode(...pieces, text.slice(start, end));
}
