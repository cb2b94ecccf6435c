/**
 * Oxc builds its result in an arena of 2 GB, and ends the process when that is full. Three things take room out of all
 * proportion to the text:
 *
 * - Each `import` declaration reserves 96 bytes for every name that the whole file imports.
 * - Each error holds a copy of the lines that it points at, and there is no cap on the number of errors.
 * - What may be the parameters of an arrow function, or type arguments, is read again at each level, and the first
 *   reading is never freed.
 */
import type { Survey } from "../depth/index.js";

/** For a `doubtful` text, only a trial can tell. That is mostly a matter of whether it has many errors. */
export type Risk = "none" | "doubtful" | "high";

/** Each of these keeps the worst text below it to a few hundred MB and a few seconds. */
const MAX_IMPORTS_TIMES_NAMES = 5e6;
const MAX_ERRORS_TIMES_LINE = 1e8;
const MAX_DEPTH_SUM = 1e7;
const MAX_TOKENS = 150_000;

const IMPORT_DECLARATION = /\bimport\b(?!\s*[(.])/g;
/** Apart from these, a token has about one error at most. */
const ESCAPE_THAT_CAN_FAIL = /\\[\dux]/g;

export function riskOf(text: string, { deepAt, tokens, depthSum }: Survey): Risk {
  if (deepAt !== -1) return "high";
  // The bounds that need no search come first, and settle nearly all files.
  const imports = (tokens / 2) ** 2 > MAX_IMPORTS_TIMES_NAMES ? countMatches(text, IMPORT_DECLARATION) : 0;
  if (imports ** 2 > MAX_IMPORTS_TIMES_NAMES) return "high";
  if ((imports * tokens) / 2 > MAX_IMPORTS_TIMES_NAMES || tokens > MAX_TOKENS || depthSum > MAX_DEPTH_SUM)
    return "doubtful";
  if (text.length ** 2 <= MAX_ERRORS_TIMES_LINE) return "none";
  const errors = tokens + countMatches(text, ESCAPE_THAT_CAN_FAIL);
  return errors > MAX_TOKENS || hasLineLongerThan(text, Math.ceil(MAX_ERRORS_TIMES_LINE / errors))
    ? "doubtful"
    : "none";
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) count++;
  return count;
}

function hasLineLongerThan(text: string, length: number): boolean {
  for (let start = 0; start + length < text.length;) {
    const lineBreak = text.lastIndexOf("\n", start + length);
    if (lineBreak < start) return true;
    start = lineBreak + 1;
  }
  return false;
}
