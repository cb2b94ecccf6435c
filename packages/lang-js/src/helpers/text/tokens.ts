import type { Comment, Token } from "@polyglint/core";

/** A filter for `sourceCode`'s token methods. A token that is missing passes none but the negated ones. */
export type TokenTest = (token: Token | Comment | null | undefined) => boolean;

/** A test for any of these punctuators. JSX text and comments that read the same do not pass. */
export function punctuator(...values: string[]): TokenTest {
  return (token) => token?.type === "Punctuator" && values.includes(token.value);
}

export const isComma = punctuator(",");
export const isArrow = punctuator("=>");

const WORD_END = /[\p{ID_Continue}$]$|\\u\{[\da-f]+\}$/iu;
const WORD_START = /^[\p{ID_Continue}$\\]/u;
const NUMBER_END = /(?<![\p{ID_Continue}$.])\d[\d_]*(\.)?$/u;
const LEGACY_OCTAL = /^0[0-7]+$/;
const FUSING_PAIRS = new Set(["++", "--", "//", "/*", "<!", "!="]);

/** Whether two pieces of code keep their tokens when nothing separates them. `typeof` and `a` do not, nor `+` and `+a`. */
export function canBeAdjacent(left: string, right: string): boolean {
  if (left === "" || right === "") return true;
  const tail = left.slice(-64);
  const number = NUMBER_END.exec(tail);
  if (number && !number[1] && !LEGACY_OCTAL.test(number[0]) && right.startsWith(".")) return false;
  if (WORD_START.test(right)) return !number && !WORD_END.test(tail) && !/^\/.*[^*]\/$/.test(left);
  return tail.endsWith("*/") || !FUSING_PAIRS.has(tail.at(-1)! + right[0]!);
}
