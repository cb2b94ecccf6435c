import type { Range } from "@polyglint/core";
import type { Code } from "../syntax/ast.js";
import { lineEndAt } from "../syntax/lines.js";

/** The parts of the line that opens fenced code. */
export interface Fence {
  /** The backticks or tildes. */
  marker: string;
  /** The marker and the language, if there is one. */
  head: Range;
  /** What follows the language. */
  meta: Range;
}

const OPENING = /^((`{3,}|~{3,})(?:[ \t]*[^ \t]+)?)[ \t]*/;

/** Indented code has no fence. Its range starts with its indentation. */
export function fenceOf({ range: [start] }: Code, text: string): Fence | undefined {
  const line = text.slice(start, lineEndAt(text, start)).trimEnd();
  const [opening, head, marker] = OPENING.exec(line) ?? [];
  if (!opening || !head || !marker) return undefined;
  return { marker, head: [start, start + head.length], meta: [start + opening.length, start + line.length] };
}
